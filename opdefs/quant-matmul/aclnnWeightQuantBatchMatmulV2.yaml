# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantBatchMatmulV2
summary: Multiplies a float matrix by a quantized one that is scaled back on the way.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: weightQuant
params:
  x: tensor
  weight: { type: tensor, formats: [public, FRACTAL_NZ] }
  antiquantScale: tensor
  antiquantOffsetOptional: tensor
  quantScaleOptional: { type: tensor, formats: ND, dtypes: packedScales }
  quantOffsetOptional: tensor
  biasOptional: tensor
  antiquantGroupSize: int
  y: { type: tensor, direction: out, const: true }
rules:
  - { use: fusedUntiled(weight), products: ascend-950 }
  - { use: 'fusedShapes(quantScaleOptional, [[1], [n], [1, n], [0]])', products: a2-a3 }
  - require: quantOffsetOptional === null || (quantScaleOptional !== null && quantOffsetOptional.shape === quantScaleOptional.shape)
    products: a2-a3
    message: quantOffsetOptional is {quantOffsetOptional}, and needs scales of its shape, but quantScaleOptional is {quantScaleOptional}
  - { require: 'k <= 65535 && n <= 65535', products: a2-a3, message: 'k is {k} and n is {n}, but each may be at most 65535' }
example: { x: 'float16[2, 4]', weight: 'int8[4, 6]', antiquantScale: 'float16[1]' }
breaks:
  k <= 65535 && n <= 65535: { weight: 'int8[4, 65536]' }
