# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNorm
summary: Computes the p-norm along the given axes.
extends: reduceAxes
rename: { keepDim: keepdim }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, dtypes: { all: [reducible, complexes], ascend-950: floats } }
  pScalar: { type: scalar, default: 2, note: The order of the norm. }
  dim: ints
  keepdim: bool
  out:
    type: tensor
    direction: out
    dtypes: { all: [reducible, complexes], ascend-950: floats }
    shape: reduced
    defaultDtype: toFloat(self.dtype)
rules:
  - { use: 'fillableWhenEmpty(self, out)', guard: true }
