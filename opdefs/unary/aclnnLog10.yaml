# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLog10
summary: Computes the base-10 logarithm of each element.
extends: unary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [reals, bfloat16, bool, complexes] }
  out: { type: tensor, direction: out, dtype: toFloat(self.dtype) }
