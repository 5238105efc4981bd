# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnKthvalue
summary: Finds the k-th smallest element along an axis, and its index.
extends: reduceAxis
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: sortable }
  k: { type: int64, note: Counted from 1. }
  dim: { type: int64, default: -1 }
  keepdim: bool
  valuesOut: { type: tensor, direction: out, defaultShape: reduced, dtype: self.dtype }
  indicesOut: { type: tensor, direction: out, defaultShape: reduced, dtypes: int64 }
rules:
  - use: between(k, 1, sizeAt(self.shape, dim))
  - accept: self.empty
  - use: resultShaped(valuesOut, reduced)
  - use: resultShaped(indicesOut, reduced)
