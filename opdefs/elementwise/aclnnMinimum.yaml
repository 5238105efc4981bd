# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMinimum
summary: Takes the smaller of each pair of elements, with broadcasting and promotion.
extends: extremum
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  other: tensor
  out: { type: tensor, direction: out }
