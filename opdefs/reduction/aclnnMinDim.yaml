# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMinDim
summary: Finds the smallest element along an axis, and its index.
extends: aclnnMaxDim
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  self: tensor
  dim: int64
  keepdim: bool
  out: { type: tensor, direction: out }
  indices: { type: tensor, direction: out }
