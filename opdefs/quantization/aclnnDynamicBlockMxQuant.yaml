# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicBlockMxQuant
summary: Quantizes to a microscaling (MX) format in square blocks of 32 by 32.
extends: [mxQuant, mxQuantTiles]
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
let:
  algorithms: 'target === float4_e2m1 ? [0, 2] : [0]'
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
  - { use: 'quantPacks(x, target)', status: 561002 }
  - { use: 'oneOf(dstTypeMax, scaleAlg === 2 ? [0, 6, 7] : [0])', status: 561002 }
  - { use: yOut.dtype, status: 561002 }
  - { use: yOut.shape, status: 561002 }
  - { use: scale1Out.shape, status: 561002 }
  - { use: scale2Out.shape, status: 561002 }
example: { x: 'float16[2, 64]' }
