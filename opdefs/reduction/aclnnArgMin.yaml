# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnArgMin
summary: Finds the index of the smallest element along an axis.
extends: reduceAxis
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: { all: reals, atlas-200i-a2: [+bfloat16] }, formats: public }
  dim: int64
  keepdim: bool
  out:
    type: tensor
    direction: out
    rank: 0..8
    dtypes: indices
    formats: public
    defaultShape: reduced
    defaultDtype: int64
rules:
  - use: reducesSomething(self, [dim])
  - { use: 'receivesShape(out, [])', when: 'self.rank === 0' }
  - accept: self.empty || self.rank === 0
  - use: resultShaped(out, reduced)
  - use: formatSuitsRank(out, reduced.length)
