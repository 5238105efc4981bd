# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlatQuant
summary: Multiplies each matrix by two Kronecker factors, and quantizes it to 4 bits.
extends: flatQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  kroneckerP1: tensor
  kroneckerP2: tensor
  clipRatio: double
  out: { type: tensor, direction: out }
  quantScale: { type: tensor, direction: out }
