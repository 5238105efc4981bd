# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNanMedian
summary: Finds the median of all elements that are not NaN.
extends: median
rename: { valuesOut: out }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let: { skipsEmptyOutput: 'false' }
params:
  self: tensor
  out: { type: tensor, direction: out }
