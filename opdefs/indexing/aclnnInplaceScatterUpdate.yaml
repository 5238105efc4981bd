# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceScatterUpdate
summary: Overwrites, in place, a run of slices in each batch, as when appending to a KV cache.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  data: { type: tensor, direction: inout, dtypes: { all: [floats, int8, int32], ascend-950: [+uint8, +float8s] } }
  indices:
    type: tensor
    rank: 0..2
    dtypes: indices
    note: Where each batch's run starts along axis, or pairs of batch and start.
  updates: { type: tensor, dtype: data.dtype }
  axis: { type: int64, note: 'The axis of the runs; not the first, which is the batch.' }
rules:
  - use: notEmpty(data)
  - use: notEmpty(indices)
  - use: notEmpty(updates)
  - use: sameRank(updates, data)
  - when: indices.rank === 0
    require: updates.shape[0] === 1
    message: indices is a single number, but updates has shape {updates.shape}, with more than one batch
example: { data: 'float32[2, 4, 8]', indices: 'int64[2]', updates: 'float32[2, 1, 8]', axis: 1 }
changes:
  8.1.RC1, 8.5.0:
    params:
      data: { dtypes: [-float8s] }
