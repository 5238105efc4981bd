# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: upsampleBackward
extends: resizeOptions
let:
  channelsLast: gradOut.format === NHWC
  restored: inputSize
  sizes: 'channelsLast ? restored.slice(1, -1) : restored.slice(2)'
params:
  gradOut: tensor
  outputSize: { type: ints, note: As given to the forward op. }
  inputSize: { type: ints, note: The shape of the forward op's input. }
  out: { type: tensor, direction: out, dtype: gradOut.dtype }
rules:
  - use: length(outputSize, [gradOut.rank - 2])
  - use: length(inputSize, [gradOut.rank])
  - require: '[...sizes, ...outputSize].every((size) => size > 0)'
    id: positiveSizes
    message: inputSize is {inputSize} and outputSize is {outputSize}, but no resized axis may be empty
  - require: gradOut.shape === resizedShape(restored, outputSize, channelsLast)
    id: gradientShape
    message: >-
      {name(gradOut)} has shape {gradOut.shape}, but inputSize and outputSize give {resizedShape(restored, outputSize,
      channelsLast)}
