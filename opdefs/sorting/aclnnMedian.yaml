# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMedian
summary: 'Finds the median of all elements: the lower one, where there are two.'
extends: median
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  valuesOut: { type: tensor, direction: out }
