# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinalgQr
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, rank: 2..8, formats: public, dtypes: [complexes, float32, float16, float64] }
  mode: int64
  Q: { type: tensor, direction: out, formats: public, dtypes: [complexes, float32, float16, float64] }
  R: { type: tensor, direction: out, formats: public, dtypes: [complexes, float32, float16, float64] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 2.. }
unread:
  - '9.1.0 aclnnLinalgQr.md:108: the rank of Q'
  - '9.1.0 aclnnLinalgQr.md:118: the rank of R'
