# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterDiv
summary: Divides, in place, the indexed rows by updates.
extends: scatterRows
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  varRef: { type: tensor, direction: inout }
  indices: tensor
  updates: tensor
  useLocking: bool
