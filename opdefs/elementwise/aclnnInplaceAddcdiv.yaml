# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAddcdiv
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef: { type: tensor, direction: inout, formats: public, const: true, dtypes: [floats, int64, float64] }
  tensor1: { type: tensor, formats: public, dtypes: [floats, int64, float64] }
  tensor2: { type: tensor, formats: public, dtypes: [floats, int64, float64] }
  value: { type: scalar, dtypes: [floats, int64, float64] }
