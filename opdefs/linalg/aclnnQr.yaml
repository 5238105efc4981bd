# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQr
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 2..8, formats: public, dtypes: [complexes, float32, float16, float64] }
  some: bool
  Q: { type: tensor, direction: out, formats: public, dtypes: [complexes, float32, float16, float64] }
  R: { type: tensor, direction: out, formats: public, dtypes: [complexes, float32, float16, float64] }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, a2-a3]
    params:
      self: { rank: 2.. }
  9.0.0: { products: [atlas-training, a2-a3] }
unread:
  - '9.1.0 aclnnQr.md:108: the rank of Q'
  - '9.1.0 aclnnQr.md:118: the rank of R'
