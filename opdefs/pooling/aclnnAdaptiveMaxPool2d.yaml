# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveMaxPool2d
summary: Reduces height and width to a given size by taking maxima, with their positions.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  pooled: 'self.format === NHWC ? [...self.shape.slice(0, -3), ...outputSize, self.shape[-1]] : [...self.shape.slice(0, -2), ...outputSize]'
params:
  self: { type: tensor, rank: 3..4, dtypes: [floats, float64] }
  outputSize: { type: ints, note: The height and width of the result. }
  outputOut: { type: tensor, direction: out, defaultShape: pooled, dtype: self.dtype }
  indicesOut:
    type: tensor
    direction: out
    dtypes: int64
    defaultShape: pooled
    note: Positions within each channel.
rules:
  - use: sameShape(indicesOut, outputOut)
  - use: onlyBatchEmpty(self)
  - use: length(outputSize, [2])
  - use: allAtLeast(outputSize, 1)
  - accept: self.empty
  - { use: 'normElements(outputOut, prod(pooled))', status: 561103 }
  - use: formatSuitsRank(outputOut, outputOut.rank)
  - use: formatSuitsRank(indicesOut, indicesOut.rank)
  # Only the general kernel checks the rest.
  - accept: on('from-a2') && self.dtype !== float64
  - { use: 'oneOf(self.format, [NCHW, NHWC])', when: self.rank === 4, status: 561103 }
  - require: outputOut.shape === pooled
    status: 561103
    message: outputOut has shape {outputOut.shape}, but must have {pooled}
  - { use: 'receivesFormat(indicesOut, self)', when: self.rank === 4 }
  - { use: 'receivesFormat(outputOut, self)', when: self.rank === 4 }
example: { self: 'float64[1, 2, 4, 4]', outputSize: [2, 2] }
