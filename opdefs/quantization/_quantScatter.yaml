# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: quantScatter
params:
  indices: { type: tensor, dtypes: indices, note: 'For each batch of updates, where it starts along axis.' }
  updates: { type: tensor, dtypes: [float16, bfloat16] }
  quantScales:
    type: tensor
    dtype: 'updates.dtype === float16 ? float32 : bfloat16'
    note: One step size for each index along quantAxis.
  quantZeroPoints: { type: tensor, dtype: 'updates.dtype === float16 ? int32 : bfloat16', note: The quantized values that stand for zero. }
  axis: { type: int64, default: -2, note: The axis that indices points along. }
  quantAxis: { type: int64, default: -1, note: 'The axis that the scales run along, which must be the last.' }
  reduction: { type: int64, default: update, values: { update: 1 } }
rules:
  - use: sameRank(updates, selfRef)
  - accept: selfRef.empty || indices.empty || updates.empty || quantScales.empty
  - { use: 'between(updates.rank, 3, 8)', products: ascend-950, status: 561002 }
  - require: isAxis(axis, updates.rank) && axis(axis, updates.rank) >= 1 && axis(axis, updates.rank) <= updates.rank - 2
    products: ascend-950
    status: 561002
    message: axis is {axis}, but must be neither the first nor the last of {updates.rank} axes
  - { use: 'oneOf(quantAxis, [-1, updates.rank - 1])', products: ascend-950, status: 561002 }
  - { use: 'equal(quantScales.numel, updates.shape[-1])', products: ascend-950, status: 561002 }
  - { use: 'oneOf(quantZeroPoints.numel, [0, quantScales.numel])', products: ascend-950, status: 561002 }
  - require: indices.shape === [updates.shape[0]] || indices.shape === [updates.shape[0], 2]
    products: ascend-950
    status: 561002
    message: indices has shape {indices.shape}, but needs one index, or a pair, for each of the {updates.shape[0]} batches of updates
  - require: >-
      range(updates.rank).every((dim) => dim === 0 || dim === axis(axis, updates.rank)
      ? updates.shape[dim] <= selfRef.shape[dim] : updates.shape[dim] === selfRef.shape[dim])
    products: ascend-950
    status: 561002
    message: updates has shape {updates.shape}, but must be no longer than selfRef ({selfRef.shape}) along axes 0 and {axis}, and equal along the others
example: { selfRef: 'int8[1, 4, 32]', indices: 'int32[1]', updates: 'float16[1, 1, 32]', quantScales: 'float32[1, 1, 32]' }
