# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnStridedSliceAssignV2
summary: Overwrites, in place, evenly spaced slices of a tensor.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  varRef: { type: tensor, direction: inout, rank: 1..8, dtypes: [floats, float64, int8, indices] }
  inputValue: { type: tensor, dtype: varRef.dtype, note: Has the shape of the slice. }
  begin: { type: ints, note: The first position along each axis; negative counts from the end. }
  end: { type: ints, note: The position to stop before along each axis. }
  strides: { type: ints, note: 'The steps, which must be 1 along the last axis of varRef.' }
  axesOptional:
    type: ints
    optional: true
    note: The axes that the other lists speak of; the leading ones if absent.
rules:
  - use: allAtLeast(strides, 1)
    status: 561002
example: { varRef: 'float32[4, 3]', inputValue: 'float32[2, 2]', begin: [0, 0], end: [2, 2], strides: [1, 1], axesOptional: [0, 1] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: from-a2
