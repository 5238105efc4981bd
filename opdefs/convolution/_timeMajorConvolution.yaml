# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: timeMajorConvolution
extends: convolutionCube
let:
  result: '[input.shape[0] + 2 * pad - weight.shape[0] + 1, input.shape[1], weight.shape[2]]'
params:
  input: { type: tensor, rank: 3, formats: [ND, NCL], note: '[time, batch, channels].' }
  weight: { type: tensor, rank: 3, formats: [ND, NCL], note: '[kernel, channels, outChannels].' }
  bias: { type: tensor, dtypes: floats, shape: '[weight.shape[2]]' }
  pad: { type: int64, default: 0, note: The zeros added at both ends of the time axis. }
rules:
  - require: input.shape[2] === weight.shape[1]
    message: weight takes {weight.shape[1]} channels, but is given {input.shape[2]}
example: { input: 'float16[5, 2, 3]', weight: 'float16[2, 3, 4]', bias: 'float16[4]' }
