# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: upsampleKernelBackward
extends: upsampleBackward
rename: { gradOut: gradOutput }
without: [gradientShape, positiveSizes]
let:
  channelsLast: false
params:
  gradOutput: { type: tensor, dtypes: floats }
  out: { type: tensor, direction: out, defaultShape: inputSize }
rules:
  - use: sameRank(out, gradOutput)
  - use: sameFormat(out, gradOutput)
  - require: sizes.every((size) => size > 0)
    message: inputSize is {inputSize}, but no resized axis may be empty
