# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: scatterRows
params:
  varRef: { type: tensor, direction: inout, rank: 1..8, dtypes: [float16, float32, int8, uint8, int32] }
  indices: { type: tensor, rank: 0..8, dtypes: indices, note: Positions along the first axis of varRef. }
  updates:
    type: tensor
    dtype: varRef.dtype
    shape: '[...indices.shape, ...varRef.shape.slice(1)]'
    note: One slice for each index.
  useLocking: { type: bool, default: false, note: Whether to guard the update with a lock. }
example: { varRef: 'float32[4, 3]', indices: 'int64[2]', updates: 'float32[2, 3]' }
