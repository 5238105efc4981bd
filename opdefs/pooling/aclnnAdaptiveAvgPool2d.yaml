# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveAvgPool2d
summary: Averages the last two axes down to a given size.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 3..4, formats: [NCHW, NCL], dtypes: floats }
  outputSize: { type: ints, note: The height and width of the result. }
  out: { type: tensor, direction: out, shape: '[...self.shape.slice(0, -2), ...outputSize]', dtype: self.dtype }
rules:
  - use: poolImageFormat(self)
  - use: sameFormat(out, self)
  - use: length(outputSize, [2])
  - use: "allAtLeast(outputSize, on('ascend-950') ? 0 : 1)"
  - require: '!self.shape.slice(-2).includes(0)'
    products: ascend-950
    message: self has shape {self.shape}, but its last two axes must not be empty
example: { self: 'float32[1, 2, 4, 4]', outputSize: [2, 2] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
