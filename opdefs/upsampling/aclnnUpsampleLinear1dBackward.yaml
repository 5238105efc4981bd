# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleLinear1dBackward
summary: Computes the gradient of upsampleLinear1d.
extends: upsampleBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  channelsLast: false
params:
  gradOut: { type: tensor, rank: 3, dtypes: [floats, bfloat16] }
  outputSize: ints
  inputSize: ints
  alignCorners: bool
  scales: double
  out: { type: tensor, direction: out, shape: inputSize }
rules:
  - use: growsAtMost(500, inputSize[2], outputSize[0], scales)
    products: a2-a3
    when: '!gradOut.empty && outputSize[0] < 1000000 && (scales === 0 || floor(inputSize[2] * scales) === outputSize[0])'
    breaks: { gradOut: 'float32[1, 2, 1002]', outputSize: [1002], scales: 0 }
  - { use: int32Sizes(gradOut), breaks: { gradOut: 'float32[0, 2147483648, 4]', inputSize: [0, 2147483648, 2] } }
  - { use: formatOfThreeAxes(out), when: '!gradOut.empty', products: [atlas-training, a2-a3] }
example: { gradOut: 'float32[1, 2, 4]', outputSize: [4], inputSize: [1, 2, 2] }
