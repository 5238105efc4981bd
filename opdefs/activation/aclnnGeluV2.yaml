# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGeluV2
summary: Computes GELU, exactly or with the tanh approximation.
extends: activation
rename: { self: x, out: y }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  x: { type: tensor, rank: any, overwritable: true }
  approximate: { type: int64, values: geluApproximation, default: none }
  y: { type: tensor, direction: out }
