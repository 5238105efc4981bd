# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlatQuantV2
summary: Multiplies each matrix by two Kronecker factors, and quantizes it to 4 bits with a choice of the largest value.
extends: flatQuant
releases: [9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  kroneckerP1: tensor
  kroneckerP2: tensor
  clipRatio: double
  dstTypeMax: double
  out: { type: tensor, direction: out }
  quantScale: { type: tensor, direction: out }
rules:
  - use: mxLargestValue(dstTypeMax)
