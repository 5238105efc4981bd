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
example: { selfRef: 'int8[1, 4, 32]', indices: 'int32[1]', updates: 'float16[1, 1, 32]', quantScales: 'float32[1, 1, 32]' }
