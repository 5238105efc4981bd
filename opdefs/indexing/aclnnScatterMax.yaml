# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterMax
summary: Raises, in place, the indexed rows to at least updates.
extends: scatterRows
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  varRef: { type: tensor, direction: inout }
  indices: tensor
  updates: tensor
  useLocking: bool
