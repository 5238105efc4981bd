# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAscendAntiQuant
summary: Dequantizes x as (x + offset) * scale.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  unpacked: 'x.dtype !== int32 ? x.shape : x.rank === 0 ? [8] : withSize(x.shape, -1, x.shape[-1] * 8)'
params:
  x: { type: tensor, dtypes: quantTargets, rank: 0..8, note: An int32 holds eight 4-bit values. }
  scale: { type: tensor, dtypes: { all: float32, from-a2: [+bfloat16] }, note: 'One value, or one for each channel.' }
  offset: { type: tensor, optional: true, dtype: scale.dtype, shape: scale.shape, note: Added before scaling. }
  dstType: { type: int64, default: float16, values: dequantHalf, note: The dtype of y. }
  sqrtMode: { type: bool, default: false, note: Whether x is multiplied by scale twice. }
  y: { type: tensor, direction: out, const: true, dtypes: quantHalves, dtype: dtypeFromCode(dstType), shape: unpacked }
rules:
  - when: isFloat(x.dtype)
    require: scale.dtype === float32 && !sqrtMode
    message: x is {x.dtype}, so scale must be float32 (it is {scale.dtype}) and sqrtMode false (it is {sqrtMode})
  - { when: x.dtype === int4, use: 'quantLastAxisDivides(x, 2)' }
  - products: before-950
    require: scale.shape === [1] || scale.shape === unpacked.slice(-1) && scale.rank === 1
    message: scale has shape {scale.shape}, but must be [1], or as long as the last axis of the result ({unpacked})
  - products: ascend-950
    require: unpacked.length > 0 && !scale.empty
    message: x ({x.shape}) must have an axis, and scale ({scale.shape}) an element
  - products: ascend-950
    when: x.dtype === int32 && x.rank > 0
    require: scale.shape[-1] === 1 || scale.shape[-1] === x.shape[-1] * 8 || scale.shape === [x.shape[-2]]
    message: scale has shape {scale.shape}, which fits neither of the last two axes of the result ({unpacked})
  - accept: x.empty
  - when: x.dtype === int4
    require: x.contiguous
    message: x has strides {x.strides}, but an int4 tensor must be contiguous
  - products: ascend-950
    require: >-
      scale.rank === 1 ? [1, ...unpacked.slice(-2)].includes(scale.numel)
      : scale.rank === unpacked.length && scale.shape.slice(-2).includes(scale.numel)
    status: 561002
    message: scale has shape {scale.shape}, but must hold one value, or run along one of the last two axes of the result ({unpacked})
example: { x: 'int8[4, 8]', scale: 'float32[8]' }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      x: { dtypes: [-float8s] }
