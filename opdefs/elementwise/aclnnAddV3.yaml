# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddV3
summary: Computes self + alpha * other, where self is a scalar and other a tensor.
extends: scaledSum
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: scalar, dtypes: any }
  other: { type: tensor, rank: 0..8, dtypes: [float16, float32, bfloat16, int8, int32], overwritable: true }
  alpha: scalar
  out: { type: tensor, direction: out, shape: other.shape, defaultDtype: computed }
let:
  computed: promoteScalar(other.dtype, self.dtype)
