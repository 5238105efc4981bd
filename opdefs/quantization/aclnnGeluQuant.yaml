# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeluQuant
summary: Applies GELU, and quantizes the result with given scales or with one found for each row.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
let:
  isDynamic: quantMode.startsWith('dynamic')
params:
  self: { type: tensor, dtypes: floats, rank: 0..8 }
  inputScaleOptional:
    type: tensor
    optional: true
    dtypes: floats
    rank: 1
    note: 'Multiplies the activation: one value, or one for each column.'
  inputOffsetOptional: { type: tensor, optional: true, dtypes: floats, rank: 1, note: Added after scaling. }
  approximate: { type: string, default: none, values: [none, tanh] }
  quantMode: { type: string, default: dynamic, values: [static, dynamic] }
  roundMode: { type: string, default: rint, values: [rint, round, hybrid], note: 'hifloat8 takes round or hybrid, and the others rint.' }
  dstType: { type: int64, default: int8, values: quantByte, note: The dtype of y. }
  y: { type: tensor, direction: out, const: true, dtypes: quantBytes, dtype: dtypeFromCode(dstType), shape: self.shape }
  outScaleOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    dtypes: float32
    when: isDynamic
    defaultShape: self.shape.slice(0, -1)
rules:
  - first: true
    require: isDynamic || quantMode.startsWith('static')
    message: quantMode is {quantMode}, but must be static or dynamic
  - { first: true, when: '!isDynamic', use: present(inputScaleOptional) }
  - { first: true, when: isDynamic, use: present(outScaleOptional) }
  - { when: '!isDynamic', use: quantOmits(outScaleOptional) }
  - use: quantNeeds(inputOffsetOptional, inputScaleOptional)
  - { when: self.dtype !== float32 && inputScaleOptional.dtype !== float32, use: 'sameDtype(inputScaleOptional, self)' }
  - use: sameDtype(inputOffsetOptional, inputScaleOptional)
  - use: sameShape(inputOffsetOptional, inputScaleOptional)
  - use: oneOf(approximate, ['none', 'tanh'])
  - { when: isDynamic, use: 'atLeast(self.rank, 2)' }
  - require: outScaleOptional.rank < 8 && outScaleOptional.shape.slice(0, self.rank - 1) === self.shape.slice(0, -1)
    message: outScaleOptional has shape {outScaleOptional.shape}, but must hold one value for each row of self ({self.shape})
  - use: quantOption(roundMode, quantRoundModes(y.dtype), y.dtype)
  - use: notEmpty(self)
  - use: notEmpty(inputScaleOptional)
