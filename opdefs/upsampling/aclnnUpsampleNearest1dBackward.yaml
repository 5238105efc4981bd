# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest1dBackward
summary: Computes the gradient of upsampleNearest1d.
extends: upsampleBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  channelsLast: false
  scaleFits: scales <= 0 || trunc(inputSize[2] * scales) === gradOut.shape[2]
  onAiCore: >-
    on('ascend-950') || (on('a2-a3') && scales > 0 && scaleFits) ? gradOut.dtype !== float64
    : !scaleFits || gradOut.dtype === bfloat16 || (gradOut.dtype === float32 && scales <= 0)
params:
  gradOut: { type: tensor, rank: 3, dtypes: [floats, bfloat16, float64] }
  outputSize: ints
  inputSize: ints
  scales: double
  out: { type: tensor, direction: out, defaultShape: inputSize }
rules:
  - use: sameBatchAndChannels(out, gradOut, false)
  - { use: formatOfThreeAxes(out), when: '!gradOut.empty && !out.empty && onAiCore' }
  - accept: gradOut.empty || out.empty
  - { use: 'equal(out.shape, inputSize)', products: before-950 }
  - { use: 'receivesShape(out, inputSize)', products: ascend-950 }
  - { use: 'receivesFormat(out, gradOut)', when: '!onAiCore' }
example: { gradOut: 'float32[1, 2, 4]', outputSize: [4], inputSize: [1, 2, 2] }
