# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantBatchMatmulV2
summary: Multiplies a float matrix by a quantized one that is scaled back on the way.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: [weightQuant, weightQuantResult, weightQuantTiling]
params:
  x: tensor
  weight: tensor
  antiquantScale: tensor
  antiquantOffsetOptional: tensor
  quantScaleOptional: { type: tensor, formats: ND, dtypes: packedScales }
  quantOffsetOptional: tensor
  biasOptional: tensor
  antiquantGroupSize: int
  y: { type: tensor, direction: out, const: true }
rules:
  - { require: weight.format === ND, products: ascend-950, first: true, message: 'weight has format {weight.format}, but must be ND on this product; tiles need aclnnWeightQuantBatchMatmulNz' }
  - id: tiledResult
    require: '!perTensor && quantScaleOptional === null && !(antiquantGroupSize > 0 && swappedView(x))'
    when: weight.format === FRACTAL_NZ
    products: a2-a3
    status: 561002
    message: antiquantScale is {antiquantScale} and quantScaleOptional is {quantScaleOptional}, but a FRACTAL_NZ weight needs scales by column or group, a float result, and with groups an x that is not transposed
example: { x: 'float16[2, 4]', weight: 'int8[4, 6]', antiquantScale: 'float16[6]' }
breaks:
  longest: { weight: 'int8[4, 65536]', antiquantScale: 'float16[1]' }
  tiledScales: never
