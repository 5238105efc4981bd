# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool2dWithIndices
summary: Takes the maximum of each 2-D window, and its position.
extends: maxPool2d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, dtypes: floats }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  out: { type: tensor, direction: out, shape: pooled, dtype: self.dtype }
  indices:
    type: tensor
    direction: out
    dtypes: indices
    shape: pooled
    defaultDtype: int32
    note: Positions within each channel; int32 by default, which the backward op takes everywhere.
rules:
  - use: sameFormat(out, self)
  - { use: 'formatSuitsRank(self, self.rank)', when: '!self.empty' }
  - { use: 'formatSuitsRank(indices, 3)', when: self.rank === 3 && !self.empty, products: a2-a3 }
