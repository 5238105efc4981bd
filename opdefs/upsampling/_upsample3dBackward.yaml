# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: upsample3dBackward
extends: upsampleBackward
rename: { out: gradInput }
let:
  channelsLast: gradOut.format === NDHWC
  restored: 'channelsLast ? [inputSize[0], ...inputSize.slice(2), inputSize[1]] : inputSize'
params:
  gradOut: { type: tensor, rank: 5, dtypes: [floats, bfloat16, float64] }
  inputSize:
    type: ints
    note: The sizes of the forward op's input, as batch, channels, depth, height and width in any format.
  gradInput: { type: tensor, direction: out, shape: restored }
rules:
  - use: int32Sizes(gradOut)
    breaks: { gradOut: 'float32[0, 2147483648, 4, 4, 4]', inputSize: [0, 2147483648, 2, 2, 2] }
example: { gradOut: 'float32[1, 2, 4, 4, 4]', outputSize: [4, 4, 4], inputSize: [1, 2, 2, 2, 2] }
