# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedDynamicMxQuantV2
summary: Quantizes groups of rows to a microscaling (MX) format, with a choice of how scales are found.
extends: groupedMxQuant
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: tensor
  groupIndex: tensor
  roundMode: { type: string, values: [rint, floor, round] }
  dstType: { type: int64, values: mxElement }
  blocksize: int64
  scaleAlg: { type: int64, default: ocp, values: mxScaleAlgorithm, note: How the scale of a block is chosen. }
  dstTypeMax: { type: double, default: 0, note: 'With dynamicRange, the largest quantized value; 0 for that of the dtype.' }
  y: { type: tensor, direction: out, const: true }
  mxscale: { type: tensor, direction: out, const: true }
rules:
  - { before: 9.2.0-beta.2, use: "equal(roundMode, 'rint')" }
  - { before: 9.2.0-beta.2, use: 'between(scaleAlg, 0, 1)' }
  - { since: 9.2.0-beta.2, use: "oneOf(roundMode, ['rint', 'floor', 'round'])" }
  - { since: 9.2.0-beta.2, use: 'between(scaleAlg, 0, 2)' }
changes:
  9.2.0-beta.2:
    params:
      y: { dtypes: [+float4s] }
