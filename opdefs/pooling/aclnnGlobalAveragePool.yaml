# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGlobalAveragePool
summary: Takes the mean over all axes after the first two.
extends: globalPool
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [floats, float64] }
  out: { type: tensor, direction: out }
