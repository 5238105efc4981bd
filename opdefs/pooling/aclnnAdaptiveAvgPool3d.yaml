# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveAvgPool3d
summary: Averages the last three axes down to a given size.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  outputSize: { type: ints, note: 'The depth, height and width of the result.' }
  out: { type: tensor, direction: out, shape: '[...self.shape.slice(0, -3), ...outputSize]', dtype: self.dtype }
rules:
  - use: onlyBatchEmpty(self)
  - { use: notEmpty(self), products: before-950 }
  - use: sameFormat(out, self)
  - { use: 'oneOf(self.format, [ND, NCHW, NCDHW])', products: ascend-950 }
  - use: length(outputSize, [3])
  - use: allAtLeast(outputSize, 1)
example: { self: 'float32[1, 2, 4, 4, 4]', outputSize: [2, 2, 2] }
