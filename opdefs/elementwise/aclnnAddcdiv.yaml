# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddcdiv
summary: Computes self + value * tensor1 / tensor2, with broadcasting and promotion.
extends: addProduct
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [floats, float64, int64] }
  tensor1: { type: tensor, dtypes: [floats, float64, int64], note: The dividend. }
  tensor2: { type: tensor, dtypes: [floats, float64, int64], note: The divisor. }
  value: scalar
  out: { type: tensor, direction: out, const: true }
