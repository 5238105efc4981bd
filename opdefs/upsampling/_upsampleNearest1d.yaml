# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: upsampleNearest1d
extends: upsample
without: [outputSizeLength, positiveSizes]
let:
  resized: '[...self.shape.slice(0, 2), outputSize[0]]'
params:
  self: { type: tensor, rank: 3, formats: NCL, dtypes: [floats, float64, uint8] }
  out: { type: tensor, direction: out, formats: NCL, defaultShape: resized }
rules:
  - require: outputSize.length > 0 && outputSize[0] !== 0
    message: outputSize is {outputSize}, but must hold a length other than 0
example: { self: 'float32[1, 2, 2]', outputSize: [4] }
