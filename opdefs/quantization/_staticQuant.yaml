# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: staticQuant
let:
  target: dtypeFromCode(dstType)
params:
  x: { type: tensor, dtypes: floats, rank: 0..8 }
  scale: { type: tensor, dtypes: floats, note: 'What x is multiplied by: one value, or one for each channel.' }
  offset: { type: tensor, dtypes: floats, dtype: scale.dtype, note: Added after scaling. }
  sqrtMode: { type: bool, default: false, note: Whether x is multiplied by scale twice. }
  roundMode: { type: string, default: round, values: [round, floor, ceil, trunc], nullStatus: 161002 }
  dstType: { type: int32, default: int8, values: quantInteger, note: The dtype of y. An int32 holds eight 4-bit values. }
  y: { type: tensor, direction: out, dtypes: quantTargets, dtype: target, shape: 'quantPackedShape(x.shape, target)' }
rules:
  - { when: x.dtype !== float32, use: 'sameDtype(scale, x)' }
  - use: quantPacks(x, target)
