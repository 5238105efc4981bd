# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRsubs
summary: Computes other - alpha * self, where other is a scalar.
extends: [binaryWithScalar, scaledSum]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [-bool] }
  other: { type: scalar, dtypes: [reals, complexes] }
  alpha: { type: scalar, note: Multiplies self. }
  out: { type: tensor, direction: out }
let:
  # Before Ascend 950, a complex scalar does not make the computation complex.
  computed: "isComplex(other.dtype) && !on('ascend-950') ? self.dtype : result"
