# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dynamicQuant
# The shape depends on the dtype of the tensor given, so a rule checks it.
without: [yOut.shape]
let:
  target: dtypeFromCode(dstType)
  scaleShape: x.shape.slice(0, -1)
  smoothed: x.shape[-1]
params:
  x: { type: tensor, dtypes: quantHalves, rank: 2..8 }
  smoothScalesOptional:
    type: tensor
    dtype: x.dtype
    note: 'Multiplies x first: one value for each column, and with groups one such row for each.'
  groupIndexOptional: { type: tensor, note: The row at which each group ends. }
  dstType: { type: int64, default: int8, values: quantTarget, note: The dtype of an inferred yOut. An int32 holds eight 4-bit values. }
  yOut: { type: tensor, direction: out, dtypes: quantTargets, defaultDtype: target, shape: 'quantPackedShape(x.shape, target)' }
  scaleOut: { type: tensor, direction: out, dtypes: float32, shape: scaleShape }
  offsetOut: { type: tensor, direction: out, dtypes: float32, shape: scaleShape }
rules:
  - { id: smoothing, when: groupIndexOptional === null, use: 'quantShaped(smoothScalesOptional, [smoothed])' }
  - id: groups
    when: smoothScalesOptional !== null
    require: groupIndexOptional.rank === 1 && [int32, int64].includes(groupIndexOptional.dtype)
    message: groupIndexOptional is {groupIndexOptional.dtype} with shape {groupIndexOptional.shape}, but must be a vector of int32 or int64
  - use: quantPacks(x, yOut.dtype)
  - use: quantShaped(yOut, quantPackedShape(x.shape, yOut.dtype))
example: { x: 'float16[4, 32]' }
