# yaml-language-server: $schema=../opdef.schema.json
format: 1
# What only Atlas A2 and A3 have: an int8 result, and int4 tiles in the plain versions.
family: weightQuantResult
rules:
  - { use: 'fusedShapes(quantScaleOptional, [[1], [n], [1, n], [0]])', products: a2-a3 }
  - { use: fusedContiguous(quantScaleOptional), products: a2-a3 }
  - { use: fusedContiguous(quantOffsetOptional), products: a2-a3 }
  - require: quantOffsetOptional === null || (quantScaleOptional !== null && quantOffsetOptional.shape === quantScaleOptional.shape)
    products: a2-a3
    message: quantOffsetOptional is {quantOffsetOptional}, and needs scales of its shape, but quantScaleOptional is {quantScaleOptional}
  - { use: fusedAbsent(quantScaleOptional), when: packed || (weight.format === FRACTAL_NZ && holdsInt4(weight)), products: a2-a3 }
  - id: int4TileGroups
    require: '[64, 128].includes(antiquantGroupSize) && k % antiquantGroupSize === 0 && n % 64 === 0 && !swappedView(x) && !swappedView(weight)'
    when: weight.format === FRACTAL_NZ && holdsInt4(weight) && antiquantGroupSize > 0
    products: a2-a3
    message: antiquantGroupSize is {antiquantGroupSize}, k is {k} and n is {n}, but int4 tiles need groups of 64 or 128 that divide k, a multiple of 64 for n, and no transposed view
    breaks: { x: 'float16[2, 64]', weight: 'int4[64, 64] FRACTAL_NZ', antiquantScale: 'float16[2, 64]', antiquantGroupSize: 32 }
  - id: int4TileColumns
    require: swappedView(weight) && !perTensor
    when: weight.format === FRACTAL_NZ && holdsInt4(weight) && antiquantGroupSize === 0
    products: a2-a3
    message: weight is {weight} and antiquantScale is {antiquantScale}, but without groups, int4 tiles must be transposed and have a scale for each column
