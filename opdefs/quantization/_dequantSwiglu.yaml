# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: dequantSwiglu
params:
  x: { type: tensor, dtypes: [float16, bfloat16, int32], rank: 2..8 }
  weightScaleOptional:
    type: tensor
    dtypes: float32
    rank: 1..2
    note: Dequantizes the columns of an int32 x; with groups, one row for each.
  activationScaleOptional: { type: tensor, dtypes: float32, note: Dequantizes the rows of an int32 x. }
  biasOptional: { type: tensor, dtypes: [floats, int32], rank: 1..2, note: Added in dequantizing an int32 x. }
  quantScaleOptional: { type: tensor, dtypes: [float32, float16], note: 'The static scale, or the smoothing before dynamic quantization.' }
  quantOffsetOptional: { type: tensor, dtypes: float32, note: The offset of static quantization. }
  groupIndexOptional: { type: tensor, note: How many rows each expert has. }
  quantModeOptional: { type: string, values: [static, dynamic], note: static where null. }
  yOut: { type: tensor, direction: out, shape: activated, contiguous: true }
  scaleOut:
    type: tensor
    direction: out
    dtypes: float32
    defaultShape: activated.slice(0, -1)
    contiguous: true
    note: Meaningless with static quantization.
rules:
  - { when: x.dtype === int32, use: present(weightScaleOptional) }
  - use: notEmpty(x)
  - use: oneOf(quantModeOptional, ['static', 'dynamic'])
  - when: x.dtype === int32
    require: weightScaleOptional.shape[-1] === x.shape[-1]
    message: weightScaleOptional has shape {weightScaleOptional.shape}, but must have the last axis of x ({x.shape})
  - products: ascend-950
    require: x.dtype === int32 || (weightScaleOptional === null && activationScaleOptional === null && biasOptional === null)
    message: x is {x.dtype}, so weightScaleOptional, activationScaleOptional and biasOptional must be left out
example: { x: 'bfloat16[2, 64]', quantModeOptional: dynamic }
