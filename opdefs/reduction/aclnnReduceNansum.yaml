# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReduceNansum
summary: Sums along the given axes, counting NaN as zero.
extends: reduceAxes
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, dtypes: { all: [floats, integers, bool], ascend-950: floats } }
  dim: ints
  keepDim: bool
  dtype: { type: dtype, dtypes: { all: [floats, integers, bool], ascend-950: floats }, note: The dtype to compute in. }
  out: { type: tensor, direction: out, defaultShape: reduced, dtype: dtype }
rules:
  - use: castsTo(self, dtype)
  - accept: self.empty
  - use: resultShaped(out, reduced)
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: a2-a3
