# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSilu
summary: Computes x * sigmoid(x).
extends: activation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: any, overwritable: true }
  out: { type: tensor, direction: out }
