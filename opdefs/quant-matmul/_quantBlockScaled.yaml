# yaml-language-server: $schema=../opdef.schema.json
format: 1
# Scales for blocks, and for the groups of an int4 x2, which only V5 has.
family: quantBlockScaled
let:
  blocks: x1Scale !== null && x1Scale.rank > 1 && x2Scale.rank > 1 && x2Scale.dtype === float32 && bits(x2.dtype) === 8
  offsetGroups: holdsInt4(x1) && x1Scale !== null && x2Offset !== null && x2Scale.rank > 1
  blockRows: 'groupM > 0 ? groupM : m / shapeInMemory(x1Scale)[turned1 ? -1 : -2]'
  blockCounts(t, rows, columns, turned): '[...t.shape.slice(0, -2), ...(turned ? [columns, rows] : [rows, columns])]'
  ignoresOffset: "on('a2-a3') ? x1Scale !== null || holdsInt4(x1) || out.dtype === int32 : offsetGroups"
rules:
  - id: scaleRanks
    require: x2Scale.rank === 1 || mixed || float4Weight || microscaled || offsetGroups || (blocks && on('from-a2'))
    message: x2Scale has shape {x2Scale.shape}, but needs one axis, unless x1Scale too has scales for groups or blocks
  - { id: untiledInt4, use: notFractalNz(x2), when: holdsInt4(x2), products: a2-a3, breaks: { x1: 'int4[2, 4]', x2: 'int4[4, 2] FRACTAL_NZ' } }
  - { id: tiledVectorAtOnce, require: '!isVector', when: tiled && !blocks, products: [atlas-inference, a2-a3], message: 'k is {k} and n is {n}, but neither may be 1 where x2 is multiplied as tiles' }
  - { require: tiled, products: atlas-inference, message: 'x2 has format {x2.format}, but this product needs FRACTAL_NZ' }
  - id: noGroups
    require: groupSize === 0
    when: "on('ascend-950') ? x2Scale.rank === 1 : x1Scale === null && x2Scale.dtype === float32 && out.dtype === bfloat16"
    products: from-a2
    message: groupSize is {groupSize}, but must be 0 for these scales
    breaks: { x2Scale: 'float32[1]', groupSize: 1 }
  - id: mixedArguments
    require: >-
      yOffset !== null && yOffset.dtype === float32 && yOffset.shape === [n] && yOffset.format === ND
      && bias === null && yScale === null && x1.rank === 2 && out.rank === 2 && out.format === ND
    when: mixed
    products: a2-a3
    message: 'x1 is {x1} and yOffset is {yOffset}, but int8 by int4 needs 2-D matrices, x2 packed in int32, a float32 yOffset of [{n}], and no bias or yScale'
    breaks: { x2: 'int32[4, 1]', x1Scale: 'float32[2]', x2Scale: 'uint64[8]' }
  - id: mixedScales
    require: >-
      k <= 29576 && (groupSize === 0 ? x2Scale.shape === [n]
      : groupSize === 256 && shapeInMemory(x2Scale) === [k / 256, n] && x1Scale.shape === [m, 1])
    when: mixed
    products: a2-a3
    message: 'k is {k}, groupSize is {groupSize}, x1Scale is {x1Scale} and x2Scale is {x2Scale}, but int8 by int4 needs k up to 29576, and scales of [m] and [n], or for groups of 256, of [m, 1] and [k / 256, n]'
    breaks: { x2: 'int32[4, 1]', x1Scale: 'float32[2]', x2Scale: 'uint64[1]', yOffset: 'float32[8]' }
  - id: offsetGroups
    require: >-
      k % 1024 === 0 && n % 256 === 0 && x1Scale.shape === [m, 1] && shapeInMemory(x2Scale) === [ceilDiv(k, groupK), n]
      && shapeInMemory(x2Offset) === shapeInMemory(x2Scale) && x2Scale.dtype === float32 && x2Offset.dtype === float16 && bias === null
    when: offsetGroups && groupK > 0
    products: from-a2
    message: 'k is {k}, n is {n}, x2Scale is {x2Scale} and x2Offset is {x2Offset}, but int4 groups need multiples of 1024 and 256, float32 scales and float16 offsets of [k / {groupK}, n], an x1Scale of [m, 1], and no bias'
    breaks: { x1: 'int4[2, 4]', x2: 'int4[4, 2]', x1Scale: 'float32[2, 1]', x2Scale: 'float32[1, 2]', x2Offset: 'float16[1, 2]', groupSize: 256 }
  - id: offsetGroupLayout
    require: turned2 && groupK === 256
    when: offsetGroups && groupK > 0
    products: ascend-950
    message: 'groupSize is {groupSize} and transposeX2 is {transposeX2}, but int4 groups need 256, and x2 as [n, k]'
    breaks: { x1: 'int4[2, 1024]', x2: 'int4[1024, 256]', x1Scale: 'float32[2, 1]', x2Scale: 'float32[4, 256]', x2Offset: 'float16[4, 256]', groupSize: 256 }
  - id: x1Blocks
    use: fusedShapeInMemory(x1Scale, blockCounts(x1, ceilDiv(m, blockRows), ceilDiv(k, 128), turned1))
    when: blocks
    products: from-a2
    breaks: { x1Scale: 'float32[2, 2]', x2Scale: 'float32[1, 1]', groupSize: 4303356032 }
  - id: x2Blocks
    use: fusedShapeInMemory(x2Scale, blockCounts(x2, ceilDiv(k, 128), ceilDiv(n, 128), turned2))
    when: blocks
    products: from-a2
    breaks: { x1Scale: 'float32[2, 1]', x2Scale: 'float32[1, 2]', groupSize: 4303356032 }
  - id: blockSizes
    require: >-
      [1, 128].includes(blockRows) && (groupN === 128 || (groupN === 0 && n % 128 === 0)) && (groupK === 128 || (groupK === 0 && k % 128 === 0))
    when: blocks
    products: ascend-950
    message: the blocks are {[groupM, groupN, groupK]} along m, n and k, of {[m, n, k]}, but must be 1 or 128, 128 and 128, or 0 where those divide the size
    breaks: { x1Scale: 'float32[2, 1]', x2Scale: 'float32[1, 1]' }
  - id: blockBias
    use: fusedAbsent(bias)
    when: blocks && isFloat(x1.dtype)
    products: ascend-950
    breaks: { x1: 'hifloat8[2, 4]', x2: 'hifloat8[4, 2]', x1Scale: 'float32[2, 1]', x2Scale: 'float32[1, 1]', groupSize: 4303356032, bias: 'float32[2]' }
