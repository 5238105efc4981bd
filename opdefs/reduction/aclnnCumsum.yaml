# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCumsum
summary: Gives the running sum along an axis.
extends: cumulative
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, dtypes: [reducible, bfloat16, unsigned, complexes] }
  dim: int64
  dtype: { type: dtype, note: The dtype to compute in. }
  out: { type: tensor, direction: out, dtypes: [reals, complexes], shape: self.shape, dtype: dtype }
