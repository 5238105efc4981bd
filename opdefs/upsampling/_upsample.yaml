# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: upsample
extends: resizeOptions
let:
  channelsLast: self.format === NHWC || self.format === NDHWC
  sizes: 'channelsLast ? self.shape.slice(1, -1) : self.shape.slice(2)'
  resized: resizedShape(self.shape, outputSize, channelsLast)
params:
  self: tensor
  out: { type: tensor, direction: out, dtype: self.dtype }
rules:
  - require: outputSize.length === self.rank - 2
    id: outputSizeLength
    message: outputSize is {outputSize}, but must have one item for each of the {self.rank - 2} resized axes
  - { use: 'allAtLeast(outputSize, 1)', id: positiveSizes }
  - require: '!self.shape.slice(1).includes(0)'
    id: onlyBatchEmpty
    message: '{name(self)} has shape {self.shape}, but only its batch axis may be empty'
