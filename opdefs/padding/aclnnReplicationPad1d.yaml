# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReplicationPad1d
summary: Pads the last axis by repeating the edge.
extends: edgePad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  spatial: 1
params:
  self: { type: tensor, rank: 2..3, dtypes: replicationPadDtypes }
  padding: ints
  out: { type: tensor, direction: out }
example: { self: 'float32[2, 3]', padding: [1, 1] }
