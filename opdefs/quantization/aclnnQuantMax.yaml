# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMax
summary: Quantizes x to 8-bit floats with a given scale, and finds its largest magnitude.
extends: quantMax
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..8 }
  scale: { type: tensor, shape: '[1]' }
  roundMode: { type: string, const: false }
  dstType: int64
  y: { type: tensor, direction: out, const: true }
  amax: { type: tensor, direction: out, const: true, shape: '[1]' }
