# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDynamicMxQuantWithDualAxis
summary: Quantizes to a microscaling (MX) format twice, along each of the last two axes.
extends: mxQuantDualAxis
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 2..7 }
  roundModeOptional: { type: string, optional: true, const: false }
  dstType: int64
  scaleAlg: int64
  y1Out: { type: tensor, direction: out, const: true }
  mxscale1Out: { type: tensor, direction: out, const: true }
  y2Out: { type: tensor, direction: out, const: true }
  mxscale2Out: { type: tensor, direction: out, const: true }
rules:
  - { use: 'quantPacks(x, target)', status: 561002 }
  - { use: y1Out.dtype, status: 561002 }
  - { use: y2Out.dtype, status: 561002 }
  - { use: y1Out.shape, status: 561002 }
  - { use: y2Out.shape, status: 561002 }
  - { use: mxscale1Out.shape, status: 561002 }
  - { use: mxscale2Out.shape, status: 561002 }
