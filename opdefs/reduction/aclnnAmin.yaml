# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAmin
summary: Finds the smallest element along the given axes.
extends: aclnnAmax
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
params:
  self: tensor
  dim: ints
  keepDim: bool
  out: { type: tensor, direction: out }
