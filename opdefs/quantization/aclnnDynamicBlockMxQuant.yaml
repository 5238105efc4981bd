# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicBlockMxQuant
summary: Quantizes to a microscaling (MX) format in square blocks of 32 by 32.
extends: [mxQuant, mxQuantTiles]
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
let:
  algorithms: '[0, 2]'
params:
  x: tensor
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  scaleAlg: int64
  dstTypeMax: double
  yOut: { type: tensor, direction: out, const: true }
  scale1Out: { type: tensor, direction: out, const: true }
  scale2Out: { type: tensor, direction: out, const: true }
rules:
  - use: quantPacks(x, target)
  - { when: scaleAlg === 2, use: 'oneOf(dstTypeMax, [0, 6, 7])' }
example: { x: 'float16[2, 64]' }
