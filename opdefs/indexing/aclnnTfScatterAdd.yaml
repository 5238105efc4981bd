# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTfScatterAdd
summary: Adds updates, in place, to the indexed rows or to the slices at the given coordinates.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  rows: '[...indices.shape, ...varRef.shape.slice(1)]'
  byRow: varRef.rank > 0 && indices.rank > 0 && max(varRef.rank, updates.rank) <= 8 && (varRef.shape[0] > 0 || indices.empty)
params:
  varRef: { type: tensor, direction: inout, dtypes: [floats, bfloat16, int8, uint8, int32] }
  indices:
    type: tensor
    dtypes: indices
    note: Positions along the first axis of varRef, or coordinates along its own last axis.
  updates: { type: tensor, dtype: varRef.dtype }
rules:
  - require: (byRow && updates.shape === rows) || (indices.shape[-1] <= varRef.rank && updates.shape === slicesAt(varRef, indices))
    message: updates has shape {updates.shape}, which does not fit indices of shape {indices.shape} into {varRef.shape}
    param: updates
example: { varRef: 'float32[4, 3]', indices: 'int64[2]', updates: 'float32[2, 3]' }
