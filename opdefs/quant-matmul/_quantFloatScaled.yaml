# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The 8-bit and 4-bit floats of Ascend 950, with scales for both matrices.
family: quantFloatScaled
let:
  groupK: groupSize % 65536
  groupN: floorDiv(groupSize, 65536) % 65536
  groupM: floorDiv(groupSize, 2 ** 32) % 65536
  microscaled: x2Scale.dtype === float8_e8m0
rules:
  - id: wholeAndColumnScales
    use: fusedAbsent(bias)
    when: isFloat(x1.dtype) && x1Scale.shape === [1] && m > 1 && x2Scale.shape === [n] && n > 1
    products: ascend-950
    breaks: { x1: 'hifloat8[2, 4]', x2: 'hifloat8[4, 2]', x1Scale: 'float32[1]', x2Scale: 'float32[2]', bias: 'float32[2]' }
  - id: x1Microscales
    use: fusedPairedScales(x1Scale, m, ceilDiv(k, 64), !turned1)
    when: microscaled
    before: 9.2.0-beta.2
    products: ascend-950
    breaks: { x1: 'float8_e4m3fn[2, 64]', x2: 'float8_e4m3fn[64, 2]', x1Scale: 'float8_e8m0[3, 1, 2]', x2Scale: 'float8_e8m0[1, 2, 2]' }
  - id: x2Microscales
    use: fusedPairedScales(x2Scale, n, ceilDiv(k, 64), turned2)
    when: microscaled
    before: 9.2.0-beta.2
    products: ascend-950
    breaks: { x1: 'float8_e4m3fn[2, 64]', x2: 'float8_e4m3fn[64, 2]', x1Scale: 'float8_e8m0[2, 1, 2]', x2Scale: 'float8_e8m0[1, 3, 2]' }
  - id: microscaleGroups
    require: groupM <= 1 && groupN <= 1 && (groupK === 32 || (groupK === 0 && k % 64 === 0))
    when: microscaled
    products: ascend-950
    message: k is {k} and the group size is {groupSize}, but float8_e8m0 scales need groups of 32, or 0 with a multiple of 64 for k
    breaks: { x1: 'float8_e4m3fn[2, 32]', x2: 'float8_e4m3fn[32, 2]', x1Scale: 'float8_e8m0[2, 1, 2]', x2Scale: 'float8_e8m0[1, 2, 2]' }
  - id: float4Layout
    require: innermostSize(x1) % 2 === 0 && innermostSize(x2) % 2 === 0 && k > 2 && !(tiled && turned1)
    when: x1.dtype === float4_e2m1
    products: ascend-950
    message: 'x1 is {x1} and x2 is {x2}, but float4 needs even innermost sizes, k above 2, and x1 as [m, k] beside a FRACTAL_NZ x2'
    breaks: { x1: 'float4_e2m1[2, 64]', x2: 'float4_e2m1[64, 3]', x1Scale: 'float8_e8m0[2, 1, 2]', x2Scale: 'float8_e8m0[1, 3, 2]' }
