# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGlobalMaxPool
summary: Takes the maximum over all axes after the first two.
extends: globalPool
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [float16, float32, float64] }
  out: { type: tensor, direction: out }
