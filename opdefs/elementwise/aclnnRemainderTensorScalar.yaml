# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRemainderTensorScalar
summary: Computes the remainder of dividing each element by a scalar, with the scalar's sign.
extends: binaryWithScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reals, bool] }
  other: { type: scalar, dtypes: [reals, bfloat16, unsigned, bool], note: The divisor. }
  out: { type: tensor, direction: out }
rules:
  - use: computesIn(result, remainderDtypes)
  - use: holds(out, result)
