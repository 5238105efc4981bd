# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnProdDim
summary: Multiplies the elements along an axis.
extends: reduceAxis
rename: { keepdim: keepDim }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reducible, complexes] }
  dim: int64
  keepDim: bool
  dtype: { type: dtype, const: true, note: The dtype to compute in. }
  out: { type: tensor, direction: out, rank: 0..8, defaultShape: reduced, dtype: dtype }
rules:
  - use: fillableWhenEmpty(self, out)
  - accept: self.empty
  - use: resultShaped(out, reduced)
