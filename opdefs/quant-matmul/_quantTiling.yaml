# yaml-language-server: $schema=../opdef.schema.json
format: 1
# What a FRACTAL_NZ x2 needs. It comes last among an op's families, since tiling follows the other checks.
family: quantTiling
let:
  isVector: k === 1 || n === 1
rules:
  - id: tiledDtypes
    require: >-
      x1.dtype === int8 || float4Weight || (x1.dtype === x2.dtype && (x2Scale.dtype === float8_e8m0 ? x1.dtype !== float8_e5m2 : packed && [hifloat8, float8_e4m3fn].includes(x1.dtype)))
    when: tiled
    products: ascend-950
    message: x1 is {x1.dtype}, x2 is {x2.dtype} and the scales are {x2Scale.dtype}, which do not go with a FRACTAL_NZ x2
    breaks: { x1: 'float8_e5m2[2, 4]', x2: 'float8_e5m2[4, 2] FRACTAL_NZ', x2Scale: 'uint64[1]' }
  - { id: tiledVector, require: '!isVector', when: tiled && !float4Weight, products: ascend-950, message: 'k is {k} and n is {n}, but neither may be 1 for a FRACTAL_NZ x2' }
  - id: tiledVectorInTiling
    require: '!isVector'
    when: "on('a2-a3') ? tiled && !mixed : x1Scale === null"
    products: [atlas-inference, a2-a3]
    status: 561002
    message: k is {k} and n is {n}, but neither may be 1 where x2 is multiplied as tiles
  - id: tiledTransposed
    require: turned2
    when: tiled && x1Scale === null
    products: atlas-inference
    status: 561002
    message: 'x2 is {x2} and transposeX2 is {transposeX2}, but this product needs tiles of [n, k] and transposeX2'
