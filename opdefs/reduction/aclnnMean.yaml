# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMean
summary: Averages along the given axes.
extends: reduceAxes
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reals, complexes] }
  dim: ints
  keepDim: bool
  dtype: { type: dtype, dtypes: [reals, complexes], note: The dtype to compute in. }
  out: { type: tensor, direction: out, dtypes: [reals, complexes], defaultShape: reduced, defaultDtype: dtype }
rules:
  - use: castsTo(self, dtype)
  - use: holds(out, dtype)
  - use: fillableWhenEmpty(self, out)
  - accept: self.empty
  - use: resultShaped(out, reduced)
