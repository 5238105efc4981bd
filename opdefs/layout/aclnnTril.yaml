# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTril
summary: Keeps the lower triangle of each matrix and zeroes the rest.
extends: triangle
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 2..8 }
  diagonal: int64
  out: { type: tensor, direction: out }
