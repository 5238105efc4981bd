# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFakeQuantPerChannelAffineCachemask
summary: Quantizes and dequantizes with a scale for each channel, and marks the values that were in range.
extends: fakeQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: tensor
  scale: { type: tensor, rank: 1 }
  zeroPoint: { type: tensor, dtypes: [int32, float16, float32], shape: scale.shape }
  axis: { type: int64, note: The axis of the channels. }
  quantMin: int64
  quantMax: int64
  out: { type: tensor, direction: out }
  mask: { type: tensor, direction: out }
rules:
  - use: axis(axis, self)
  - { when: self.rank > 0, use: 'quantShaped(scale, [sizeAt(self.shape, axis)])' }
example: { self: 'float32[2, 3]', scale: 'float32[3]', zeroPoint: 'int32[3]', axis: 1, quantMin: 0, quantMax: 255 }
changes:
  8.1.RC1, 8.5.0:
    params:
      zeroPoint: { dtypes: [-float16, -float32] }
