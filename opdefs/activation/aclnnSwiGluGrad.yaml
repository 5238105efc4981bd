# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwiGluGrad
summary: Computes the gradient of swiGlu.
extends: gateGrad
rename: { gradY: yGrad }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  yGrad: tensor
  x: tensor
  dim: int64
  out: { type: tensor, direction: out, const: true }
rules:
  - { use: 'axis(dim, x)', status: 561002 }
  - { use: 'gateSplits(x, dim)', status: 561002 }
  - { use: 'gateHalfOf(yGrad, x, dim)', status: 561002 }
  - { use: 'gateBlocks(x, dim)', status: 561002 }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
