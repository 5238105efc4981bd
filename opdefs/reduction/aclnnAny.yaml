# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAny
summary: Tests whether some element along the given axes is non-zero.
extends: reduceAxes
rename: { keepDim: keepdim }
without: ['distinctAxes(dim, self)']
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, dtypes: reducible }
  dim: ints
  keepdim: bool
  out:
    type: tensor
    direction: out
    dtypes: [bool, uint8]
    defaultShape: reduced
    defaultDtype: 'self.dtype === uint8 ? uint8 : bool'
rules:
  - use: axes(dim, self)
  - accept: self.empty
  - use: resultShaped(out, reduced)
  - use: formatSuitsRank(out, reduced.length)
