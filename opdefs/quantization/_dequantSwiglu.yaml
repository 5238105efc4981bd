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
let:
  width: x.shape[-1]
  groups: 'groupIndexOptional === null ? 1 : groupIndexOptional.shape[0]'
  isStatic: quantModeOptional === null || quantModeOptional === 'static'
  # Without groups, Atlas A2 and A3 look only at the number of elements.
  byCount: on('a2-a3') && groupIndexOptional === null
  hasRows(t, size): "byCount ? t.numel === size : t.shape === [groups, size] || (t.shape === [size] && (on('a2-a3') ? groups === 1 : groupIndexOptional === null))"
  fitsStatic(t): >-
    byCount ? [1, activated[-1]].includes(t.numel) : on('a2-a3') ? t.shape === [groups] || t.shape === [groups, activated[-1]]
    : groupIndexOptional === null ? t.rank <= 2 && (t.shape[0] === 1 || t.shape === [activated[-1]])
    : t.shape === [groups] || t.shape === [groups, 1] || t.shape === [groups, activated[-1]]
rules:
  - accept: x.empty && yOut.empty && scaleOut.empty
  - { when: x.dtype === int32, use: present(weightScaleOptional), status: 561002 }
  - { use: notEmpty(x), status: 561002 }
  - { use: "oneOf(quantModeOptional, ['static', 'dynamic'])", status: 561002 }
  - products: ascend-950
    require: x.dtype === int32 || (weightScaleOptional === null && activationScaleOptional === null && biasOptional === null)
    status: 561002
    message: x is {x.dtype}, so weightScaleOptional, activationScaleOptional and biasOptional must be left out
  - products: a2-a3
    when: groupIndexOptional !== null
    require: x.dtype !== float16 && width % 64 === 0 && groupIndexOptional.dtype === int64
    status: 561002
    message: x is {x} and groupIndexOptional is {groupIndexOptional}, but groups must be int64, and need an int32 or bfloat16 x whose last axis is a multiple of 64
  - when: x.dtype === int32
    require: hasRows(weightScaleOptional, width) || (groups === 1 && !byCount && on('ascend-950') && weightScaleOptional.shape === [width, 1])
    status: 561002
    message: weightScaleOptional has shape {weightScaleOptional.shape}, but needs {width} values for each of {groups} groups
    breaks: { x: 'int32[2, 64]', weightScaleOptional: 'float32[32]' }
  - when: x.dtype === int32
    require: activationScaleOptional.numel * width === x.numel || (on('a2-a3') && !byCount && activationScaleOptional.empty)
    status: 561002
    message: activationScaleOptional has shape {activationScaleOptional.shape}, but needs one value for each row of x ({x.shape})
    breaks: { x: 'int32[2, 64]', weightScaleOptional: 'float32[64]', activationScaleOptional: 'float32[3]' }
  - when: x.dtype === int32
    require: hasRows(biasOptional, width)
    status: 561002
    message: biasOptional has shape {biasOptional.shape}, but needs {width} values for each of {groups} groups
    breaks: { x: 'int32[2, 64]', weightScaleOptional: 'float32[64]', biasOptional: 'float32[32]' }
  - { when: byCount || on('ascend-950'), use: 'oneOf(quantScaleOptional.dtype, [float32])', status: 561002, breaks: { quantScaleOptional: 'float16[32]' } }
  - when: isStatic
    require: "on('ascend-950') ? quantScaleOptional !== null : quantScaleOptional === null ? byCount : quantOffsetOptional !== null"
    status: 561002
    message: quantScaleOptional is {quantScaleOptional} and quantOffsetOptional is {quantOffsetOptional}, but static quantization needs a scale, and on Atlas A2 and A3 an offset too
    breaks: { quantModeOptional: static, quantScaleOptional: 'float32[1]' }
  - when: isStatic
    require: fitsStatic(quantScaleOptional)
    status: 561002
    message: quantScaleOptional has shape {quantScaleOptional.shape}, but needs 1 or {activated[-1]} values for each of {groups} groups
    breaks: { quantModeOptional: static, quantScaleOptional: 'float32[3]', quantOffsetOptional: 'float32[3]' }
  - when: isStatic && quantScaleOptional !== null
    require: fitsStatic(quantOffsetOptional) && (byCount || quantOffsetOptional.numel === quantScaleOptional.numel)
    status: 561002
    message: quantOffsetOptional has shape {quantOffsetOptional.shape}, which does not go with the scales' {quantScaleOptional.shape}
    breaks: { quantModeOptional: static, quantScaleOptional: 'float32[1]', quantOffsetOptional: 'float32[3]' }
  - when: '!isStatic'
    require: hasRows(quantScaleOptional, activated[-1]) || (byCount && quantScaleOptional.numel === 1)
    status: 561002
    message: quantScaleOptional has shape {quantScaleOptional.shape}, but needs {activated[-1]} values for each of {groups} groups
    breaks: { quantScaleOptional: 'float32[3]' }
  - { when: '!isStatic && !byCount', use: quantOmits(quantOffsetOptional), status: 561002 }
  - { products: ascend-950, use: 'quantShaped(scaleOut, activated.slice(0, -1))', status: 561002 }
example: { x: 'bfloat16[2, 64]', quantModeOptional: dynamic }
