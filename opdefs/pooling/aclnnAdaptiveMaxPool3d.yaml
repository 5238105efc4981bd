# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveMaxPool3d
summary: Reduces the last three axes to a given size by taking maxima, with their positions.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  pooled: 'outputSize.length === 0 ? self.shape : [...self.shape.slice(0, -3), ...range(3).map((at) => poolItem(outputSize, at))]'
  # Sizes that divide evenly go to plain pooling, whose results get the formats of the outputs.
  relabels: self.rank === 4 || [-3, -2, -1].every((at) => self.shape[at] % pooled[at] === 0)
params:
  self: { type: tensor, rank: 4..5, dtypes: floats }
  outputSize: { type: ints, note: 'The depth, height and width of the result.' }
  outputOut: { type: tensor, direction: out, shape: pooled, dtype: self.dtype }
  indicesOut:
    type: tensor
    direction: out
    dtypes: poolIndexDtypes
    shape: pooled
    defaultDtype: int32
    note: Positions within each channel.
rules:
  - use: "oneOf(self.format, on('ascend-950') ? [ND, NCHW, NCDHW] : [NCHW, NCDHW])"
  - use: sameFormat(outputOut, self)
  - use: "length(outputSize, on('ascend-950') ? [0, 1, 3] : [3])"
  - use: onlyBatchEmpty(self)
  - use: int32Positions(self, 3)
    when: indicesOut.dtype === int32
    breaks: { self: 'float32[0, 1, 2048, 1024, 1024]' }
  - use: allAtLeast(outputSize, 1)
  - accept: self.empty
  - { use: 'formatSuitsRank(self, self.rank)', when: relabels }
  - { use: 'formatSuitsRank(indicesOut, indicesOut.rank)', when: relabels }
  - { use: 'receivesFormat(indicesOut, self)', when: '!relabels' }
example: { self: 'float32[1, 2, 4, 4, 4]', outputSize: [2, 2, 2] }
