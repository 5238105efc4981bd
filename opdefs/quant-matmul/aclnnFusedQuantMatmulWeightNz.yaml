# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedQuantMatmulWeightNz
summary: Multiplies quantized matrices, the right one in FRACTAL_NZ tiles, scales the product and applies GELU.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
extends: [fusedTiledWeight, fusedQuantMatmul]
params:
  x1: tensor
  x2: { type: tensor, nullStatus: 161002, note: 'The right matrix, [..., k, n], stored as tiles.' }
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
example: { x1: 'int8[2, 4]', x2: 'int8[4, 2] FRACTAL_NZ', x1Scale: 'float32[2]', x2Scale: 'float32[1]', fusedOpType: gelu_erf }
breaks:
  int4Layout: { x1: 'int4[2, 3]', x2: 'int4[3, 2] FRACTAL_NZ' }
