# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMedianDim
summary: Finds the median along an axis, and its index.
extends: medianAlong
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  dim: int64
  keepDim: bool
  valuesOut: { type: tensor, direction: out }
  indicesOut: { type: tensor, direction: out }
rules:
  - accept: self.empty || valuesOut.empty || indicesOut.empty
  - use: resultShaped(valuesOut, reduced)
  - use: resultShaped(indicesOut, reduced)
