# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAscendQuantV3
summary: Quantizes x as round(x * scale + offset), with scales along one of the last two axes.
extends: staticQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  roundModes: "target === hifloat8 ? ['round', 'hybrid'] : isFloat(target) ? ['round'] : ['round', 'floor', 'ceil', 'trunc']"
params:
  x: { type: tensor, rank: 1..8 }
  scale: tensor
  offset: { type: tensor, optional: true, shape: scale.shape }
  sqrtMode: bool
  roundMode: { type: string, values: [round, floor, ceil, trunc, hybrid] }
  dstType: { type: int32, values: quantTarget }
  axis: { type: int32, default: -1, note: The axis of x that scale and offset run along. }
  y: { type: tensor, direction: out, const: true }
rules:
  - use: axis(axis, x)
  - require: "(axis < 0 ? -axis : x.rank - axis) <= (on('atlas-inference') ? 1 : 2)"
    message: axis is {axis}, but must be the last axis of x ({x.shape}) or, from Atlas A2 on, the one before
  - require: scale.rank === 1 || (scale.rank === x.rank && scale.numel === sizeAt(scale.shape, axis))
    message: scale has shape {scale.shape}, but must be a vector, or have the rank of x and size 1 on all axes but {axis}
  - use: quantPerChannel(scale, sizeAt(x.shape, axis))
  - use: quantOption(roundMode, roundModes, target)
example: { x: 'float16[4, 8]', scale: 'float16[8]', offset: 'float16[8]' }
