# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwiGlu
summary: Multiplies SiLU of the first half of a tensor by the second half.
extends: gate
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x: { type: tensor, rank: 1.. }
  dim: int64
  out: { type: tensor, direction: out, const: true }
rules:
  - { use: 'gateBlocks(x, dim)', status: 561002 }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
