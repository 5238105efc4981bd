# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSignBitsPack
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  self: { type: tensor, formats: public, dtypes: [float32, float16] }
  size: int64
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: uint8 }
