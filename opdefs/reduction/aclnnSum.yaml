# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSum
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  tensors: { type: tensors, rank: 0..8, formats: public, dtypes: [float32, float16, int8, int32, uint8] }
  out: { type: tensor, direction: out, formats: public, dtypes: [float32, float16, int8, int32, uint8] }
changes:
  9.2.0-beta.2: { products: servers }
