# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRemainderScalarTensor
summary: Computes the remainder of dividing a scalar by each element, with the element's sign.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: scalar, dtypes: [reals, bfloat16, unsigned, bool], nullStatus: 561103, note: The dividend. }
  other: { type: tensor, rank: 0..8, dtypes: [reals, unsigned, bool], nullStatus: 561103, overwritable: true, note: The divisors. }
  out:
    type: tensor
    direction: out
    dtypes: remainderDtypes
    nullStatus: 561103
    shape: other.shape
    defaultDtype: '[float16, float32, bfloat16, float64, int64].includes(result) ? result : int32'
let:
  result: promoteScalar(other.dtype, self.dtype)
rules:
  - use: "holds(out, on('ascend-950') ? result : other.dtype)"
