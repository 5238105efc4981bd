# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedQuantMatmul
summary: Multiplies quantized matrices, scales the product and applies GELU.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: fusedQuantMatmul
params:
  x1: tensor
  x2: tensor
  x1Scale: tensor
  x2Scale: tensor
  yScaleOptional: tensor
  x1OffsetOptional: tensor
  x2OffsetOptional: tensor
  yOffsetOptional: tensor
  biasOptional: tensor
  x3Optional: tensor
  fusedOpType: string
  groupSizeOptional: int64
  out: { type: tensor, direction: out }
rules:
  - { use: notFractalNz(x2), when: holdsInt4(x2), breaks: { x1: 'int4[2, 4]', x2: 'int4[4, 2] FRACTAL_NZ' } }
