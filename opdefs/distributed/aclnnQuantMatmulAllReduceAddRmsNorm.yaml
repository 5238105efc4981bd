# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulAllReduceAddRmsNorm
summary: Sums a scaled int8 matrix product over the ranks of a communicator, adds a residual, and applies RMS normalization.
deprecated: The vendor plans to remove it; use aclnnQuantMatmulAllReduceV2.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: atlas-a2
extends: quantNorm
params:
  x1: tensor
  x2: tensor
  bias: tensor
  dequantScale: tensor
  residual: tensor
  gamma: tensor
  epsilon: double
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  y: { type: tensor, direction: out, const: true, defaultShape: residual.shape, dtype: residual.dtype, contiguous: true, note: The sum before it is normalized. }
  normOut: { type: tensor, direction: out, const: true }
rules:
  - { use: 'sameShape(y, residual)', when: '!residual.empty', status: 561002 }
