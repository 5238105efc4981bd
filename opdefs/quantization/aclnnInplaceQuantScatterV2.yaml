# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceQuantScatterV2
summary: Quantizes updates to the 8-bit dtype of selfRef, and writes them into it at the given positions.
extends: quantScatter
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  selfRef: { type: tensor, direction: inout, dtypes: quantBytes }
  indices: tensor
  updates: tensor
  quantScales: tensor
  quantZeroPoints: { type: tensor, optional: true }
  axis: int64
  quantAxis: int64
  reduction: int64
  roundMode: { type: string, default: rint, values: [rint, round, hybrid], note: 'hifloat8 takes round or hybrid, and the others rint.' }
rules:
  - { use: 'quantOption(roundMode, quantRoundModes(selfRef.dtype), selfRef.dtype)', first: true }
