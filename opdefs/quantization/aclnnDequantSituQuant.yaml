# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDequantSituQuant
summary: Dequantizes x, applies the SiTU gate to the halves of the last axis, and quantizes to int8.
extends: situOptions
releases: [9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, dtypes: [int8, int32, float16, bfloat16], rank: 2..8 }
  weightScaleOptional: { type: tensor, optional: true, dtypes: float32, note: Dequantizes the columns of an integer x. }
  activationScaleOptional: { type: tensor, optional: true, dtypes: float32, note: Dequantizes the rows of an int32 x. }
  biasOptional: { type: tensor, optional: true, dtypes: float32, note: Added in dequantizing an integer x. }
  quantScaleOptional:
    type: tensor
    optional: true
    dtypes: float32
    note: For an int8 x, the static scale, or the smoothing before dynamic quantization.
  quantOffsetOptional: { type: tensor, optional: true, dtypes: float32, note: The offset of static quantization. }
  groupIndexOptional: { type: tensor, optional: true, dtypes: int64, rank: 1, note: Splits the rows among experts. }
  beta: { type: float, default: 4 }
  linearBeta: { type: float, default: 25 }
  activateLeft: { type: bool, default: true }
  quantTypeOptional: { type: string, optional: true, const: false, default: dynamic, values: [static, dynamic] }
  yOut: { type: tensor, direction: out, const: true, dtypes: int8 }
  yScaleOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    shape: x.shape.slice(0, -1)
    contiguous: true
    note: Meaningless with static quantization.
rules:
  - { when: isInteger(x.dtype), use: present(weightScaleOptional) }
  - { when: x.dtype === int32, use: present(activationScaleOptional) }
  - { when: quantTypeOptional === 'static', use: present(quantScaleOptional) }
  - use: oneOf(quantTypeOptional, ['static', 'dynamic'])
  - { when: x.dtype !== int8, use: 'equal(x.rank, 2)' }
  - { when: x.dtype === int8, use: quantOmits(activationScaleOptional) }
  - { when: x.dtype === int8, use: quantOmits(groupIndexOptional) }
  - { when: x.dtype === int32, use: quantOmits(quantScaleOptional) }
  - { when: x.dtype === int32, use: quantOmits(quantOffsetOptional) }
example: { x: 'float16[2, 64]' }
