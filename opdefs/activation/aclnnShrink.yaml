# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnShrink
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, formats: public, dtypes: [float32, float16] }
  lambd: { type: scalar, dtypes: float32 }
  bias: { type: scalar, dtypes: float32 }
  out: { type: tensor, direction: out, formats: public, dtypes: [float32, float16] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-inference, a2-a3] }
