# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMeanV2
summary: Averages along the given axes, as ONNX's ReduceMean does.
extends: reduceAxes
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  reduced: 'noopWithEmptyAxes && dim.length === 0 ? self.shape : reduce(self.shape, dim, keepDim)'
params:
  self: { type: tensor, dtypes: [reals, complexes] }
  dim: ints
  keepDim: bool
  noopWithEmptyAxes: { type: bool, default: false, note: 'With no axes, copy self instead of reducing every axis.' }
  out: { type: tensor, direction: out, defaultShape: reduced, dtype: self.dtype }
rules:
  - use: fillableWhenEmpty(self, out)
  - accept: self.empty
  - use: resultShaped(out, reduced)
  - { use: 'receivesFormat(out, self)', when: 'self.rank === 0 || (noopWithEmptyAxes && dim.length === 0)' }
