# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantSwigluQuant
summary: Dequantizes x, applies SwiGLU to the halves of the last axis, and quantizes to int8.
extends: dequantSwiglu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  activated: gateHalfShape(x, -1)
params:
  x: tensor
  weightScaleOptional: { type: tensor, optional: true }
  activationScaleOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  quantScaleOptional: { type: tensor, optional: true }
  quantOffsetOptional: { type: tensor, optional: true }
  groupIndexOptional: { type: tensor, optional: true, dtypes: { all: int64, a2-a3: [+int32] }, rank: 1 }
  activateLeft: { type: bool, default: false, note: 'Whether the first half is activated, or the second.' }
  quantModeOptional: { type: string, optional: true, const: false }
  yOut: { type: tensor, direction: out, const: true, dtypes: int8 }
  scaleOut: { type: tensor, direction: out, const: true }
rules:
  - { use: 'quantLastAxisDivides(x, 2)', status: 561002 }
  - { use: yOut.shape, status: 561002 }
