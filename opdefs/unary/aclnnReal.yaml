# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReal
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, formats: public, dtypes: [complexes, float32, float16, complex32] }
  out: { type: tensor, direction: out, formats: public, dtypes: [float32, float16, float64] }
