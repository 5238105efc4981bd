# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxDim
summary: Finds the largest element along an axis, and its index.
extends: reduceAxis
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: { all: [floats, int64, bool], ascend-950: [+int32] } }
  dim: int64
  keepdim: bool
  out: { type: tensor, direction: out, rank: 0..8, defaultShape: reduced, dtype: self.dtype }
  indices: { type: tensor, direction: out, rank: 0..8, defaultShape: reduced, defaultDtype: int64 }
rules:
  - accept: self.empty
  - use: resultShaped(indices, reduced)
  - use: resultShaped(out, reduced)
