# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAll
summary: Tests whether every element along the given axes is non-zero.
extends: reduceAxes
rename: { keepDim: keepdim }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
let:
  result: 'self.dtype === uint8 ? uint8 : bool'
params:
  self: { type: tensor, dtypes: reducible, formats: public }
  dim: ints
  keepdim: bool
  out: { type: tensor, direction: out, dtypes: [bool, uint8], shape: reduced, defaultDtype: result }
