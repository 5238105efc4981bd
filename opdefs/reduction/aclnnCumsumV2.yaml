# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCumsumV2
summary: Gives the running sum along an axis, optionally exclusive or from the end.
extends: cumulative
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, dtypes: [reals, complexes] }
  dim: int64
  exclusive: { type: bool, default: false, note: Whether each sum leaves out its own element. }
  reverse: { type: bool, default: false, note: Whether to run from the last element to the first. }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
