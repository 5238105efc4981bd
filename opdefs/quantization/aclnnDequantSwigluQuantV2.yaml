# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantSwigluQuantV2
summary: Dequantizes x, applies SwiGLU or its clamped variant along an axis, and quantizes the result.
extends: [dequantSwiglu, swigluOptions]
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  activated: gateHalfShape(x, activateDim)
  target: dtypeFromCode(dstType)
  roundModes: "target === hifloat8 ? ['round'] : bits(target) === 4 ? ['rint', 'round', 'floor', 'ceil', 'trunc'] : ['rint']"
params:
  x: tensor
  weightScaleOptional: { type: tensor, optional: true }
  activationScaleOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  quantScaleOptional: { type: tensor, optional: true }
  quantOffsetOptional: { type: tensor, optional: true }
  groupIndexOptional: { type: tensor, optional: true, dtypes: int64, rank: 1..2 }
  activateLeft: bool
  quantModeOptional: { type: string, optional: true, const: false }
  dstType:
    type: int64
    default: int8
    values: { int8: 2, hifloat8: 34, float8_e5m2: 35, float8_e4m3fn: 36, float4_e2m1: 40, float4_e1m2: 41 }
    note: The dtype of yOut.
  roundModeOptional: { type: string, optional: true, const: false, values: [rint, round, floor, ceil, trunc], note: rint where null. }
  activateDim: int64
  swigluMode: int64
  clampLimit: double
  gluAlpha: double
  gluBias: double
  yOut: { type: tensor, direction: out, const: true, dtypes: { all: int8, ascend-950: [+float8s, +float4s] }, dtype: target }
  scaleOut: { type: tensor, direction: out, const: true }
rules:
  - { use: 'quantOption(roundModeOptional, roundModes, target)', status: 561002 }
  - { use: 'quantPacks(yOut, target)', status: 561002 }
  - { when: 'axis(activateDim, x.rank) !== x.rank - 1', use: quantOmits(groupIndexOptional), status: 561002 }
  - { products: ascend-950, use: positive(clampLimit), id: limit, status: 561002 }
  - products: a2-a3
    when: groupIndexOptional.rank === 2
    require: swigluMode === 0 && x.dtype === int32 && biasOptional === null
    status: 561002
    message: groupIndexOptional has shape {groupIndexOptional.shape}, but pairs need an int32 x, no bias and the swigluMode 'halves'
    breaks: { groupIndexOptional: 'int64[1, 2]' }
  - { use: yOut.dtype, status: 561002 }
  - { use: yOut.shape, status: 561002 }
