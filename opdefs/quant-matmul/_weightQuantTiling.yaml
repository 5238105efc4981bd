# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: weightQuantTiling
rules:
  - id: microscaleGroups
    require: antiquantGroupSize === 32
    when: microscaled && isInteger(weight.dtype)
    products: ascend-950
    status: 561002
    message: antiquantGroupSize is {antiquantGroupSize}, but must be 32 for float8_e8m0 scales
  - id: float4Groups
    require: '[32, 64, 128, 256].includes(antiquantGroupSize) && !(tiled && swappedView(weight))'
    when: float4
    products: ascend-950
    status: 561002
    message: antiquantGroupSize is {antiquantGroupSize} and weight is {weight}, but float4 needs groups of 32, 64, 128 or 256, and tiles that are not transposed
    breaks: { x: 'float16[2, 192]', weight: 'float4_e2m1[192, 8]', antiquantScale: 'float16[2, 8]', antiquantGroupSize: 96 }
