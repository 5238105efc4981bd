# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFakeQuantPerTensorAffineCachemask
summary: Quantizes and dequantizes with one scale, and marks the values that were in range.
extends: fakeQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: tensor
  scale: tensor
  zeroPoint: { type: tensor, dtypes: int32 }
  fakeQuantEnabled: { type: float, default: 1, note: 'Below 1, self passes unchanged.' }
  quantMin: int64
  quantMax: int64
  out: { type: tensor, direction: out }
  mask: { type: tensor, direction: out }
rules:
  - use: equal(scale.numel, 1)
  - use: equal(zeroPoint.numel, 1)
example: { scale: 'float32[1]', zeroPoint: 'int32[1]', quantMin: 0, quantMax: 255 }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      fakeQuantEnabled: { cName: fakeQuantEnbled }
