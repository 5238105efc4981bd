# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: maxUnpool
let:
  unpooled: '[...self.shape.slice(0, -spatial), ...outputSize]'
params:
  self: { type: tensor, dtypes: [float16, float32, float64, integers] }
  indices:
    type: tensor
    dtypes: indices
    shape: self.shape
    note: The position of each element within its channel of the unpooled tensor.
  outputSize: { type: ints, note: The sizes of the unpooled axes. }
rules:
  - use: length(outputSize, [spatial])
  - use: onlyBatchEmpty(self)
  - use: allAtLeast(outputSize, 1)
  - require: prod(outputSize) >= prod(self.shape.slice(-spatial))
    message: outputSize is {outputSize}, which has fewer positions than a channel of the shape {self.shape}
