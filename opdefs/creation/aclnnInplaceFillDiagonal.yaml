# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceFillDiagonal
summary: Sets the main diagonal to a value.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
let:
  value: fillValue.value
  largest: 'selfRef.dtype === float16 ? 65504 : selfRef.dtype === float32 ? 3.4028234663852886e38 : 2 ** (bits(selfRef.dtype) - 1) - 1'
params:
  selfRef: { type: tensor, direction: inout, rank: 2..8, dtypes: [reals, bool] }
  fillValue: scalar
  wrap: { type: bool, default: false, note: Whether the diagonal of a tall matrix starts again below each square block. }
rules:
  - when: selfRef.rank > 2
    require: selfRef.shape.every((size) => size === selfRef.shape[0])
    message: selfRef has shape {selfRef.shape}, but with more than 2 axes all sizes must be equal
  - use: castsTo(fillValue, float32)
  - when: selfRef.dtype === float16 || selfRef.dtype === float32
    require: '!isFinite(value) || abs(value) <= largest'
    message: fillValue is {value}, which overflows {selfRef.dtype}
    breaks: { selfRef: 'float16[2, 2]', fillValue: 70000 }
  # A negative whole number may wrap around into uint8.
  - when: isInteger(selfRef.dtype)
    require: >-
      selfRef.dtype === uint8 ? value <= 255 && value >= (isFloat(fillValue.dtype) ? 0 : -255) :
      value <= largest && value >= -largest - 1
    message: fillValue is {value}, which does not fit in {selfRef.dtype}
changes:
  9.2.0-beta.2: { products: [atlas-inference, from-a2] }
