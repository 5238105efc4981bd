# yaml-language-server: $schema=../opdef.schema.json
format: 1
# Before Ascend 950, the versions other than V5 have checks of their own.
family: quantOlder
rules:
  - { id: scaleRank, use: 'equal(x2Scale.rank, 1)', when: '!float4Weight && x2Scale.dtype !== float8_e8m0' }
  - id: olderInt4
    require: 'mixed ? x2Scale.dtype === uint64 && k <= 29576 : !packed || out.dtype !== bfloat16'
    products: a2-a3
    message: k is {k}, the scales are {x2Scale.dtype} and out is {out.dtype}, but int8 by int4 needs uint64 scales and k up to 29576, and int4 by int4 cannot give bfloat16 from 64-bit scales
    breaks: { x1: 'int4[2, 4]', x2: 'int4[4, 2] FRACTAL_NZ', x2Scale: 'uint64[1]', out: 'bfloat16[2, 2]' }
  - id: longest
    require: anyLength || longest <= 65535
    products: [atlas-inference, a2-a3]
    message: x1 has shape {x1.shape} and x2 has {x2.shape}, but an innermost size may be at most 65535
    breaks: { x1: 'int8[2, 65536]', x2: 'int8[65536, 2] FRACTAL_NZ' }
  - id: longestWithRowScales
    require: longest <= 65535
    when: anyLength
    products: a2-a3
    before: 9.1.0
    message: x1 has shape {x1.shape} and x2 has {x2.shape}, but before CANN 9.1.0 an innermost size may be at most 65535
    breaks: { x1: 'int8[2, 65536]', x2: 'int8[65536, 2] FRACTAL_NZ', x1Scale: 'float32[2]', x2Scale: 'float32[1]' }
