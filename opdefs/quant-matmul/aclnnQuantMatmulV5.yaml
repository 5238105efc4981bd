# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulV5
summary: Multiplies quantized matrices that have scales for the whole, rows, columns, groups or blocks.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: [quantGrouped, quantBlockScaled, quantTiling]
without: [tiledDtypes, tiledVector, tiledVectorInTiling]
params:
  x1: tensor
  x2: tensor
  x1Scale: tensor
  x2Scale: tensor
  yScale: tensor
  x1Offset: tensor
  x2Offset: { type: tensor, dtypes: [float32, float16] }
  yOffset: tensor
  bias: tensor
  transposeX1: bool
  transposeX2: bool
  groupSize: int64
  out: { type: tensor, direction: out }
rules:
  - { use: fusedUntiled(x2), products: ascend-950, first: true }
  - { use: fusedUnused(x1Offset), first: true, status: 161001 }
  - { use: fusedUnused(yOffset), when: x1.dtype !== int8 || x2.dtype !== int32, first: true, status: 161001 }
  - { use: fusedUnused(yScale), when: '!float4Weight && (x1.dtype !== int8 || x2.dtype !== int32)', first: true, status: 161001 }
  - use: fusedAbsent(x2Offset)
    when: float4Weight || (x1.dtype === int8 && x2.dtype === int32)
    products: from-a2
    first: true
    status: 161001
    breaks: { x2: 'int32[4, 1]', x2Offset: 'float32[1]' }
  - require: longest <= 65535
    when: x2Scale.rank === 1 && !mixed && (x1Scale === null || (on('a2-a3') && !anyLength))
    products: [atlas-inference, a2-a3]
    status: 561002
    message: x1 has shape {x1.shape} and x2 has {x2.shape}, but an innermost size may be at most 65535
    breaks: { x1: 'int8[2, 65536]', x2: 'int8[65536, 2]' }
  - { use: present(bias), when: blocks, products: a2-a3, status: 561002, breaks: { x1: 'int8[1, 512]', x2: 'int8[256, 512]', transposeX2: true, x1Scale: 'float32[1, 4]', x2Scale: 'float32[2, 4]', groupSize: 4303356032, out: 'bfloat16[1, 256]' } }
  - require: bias.dtype === float32 && out.dtype === bfloat16 && out.rank === 2 && !turned1 && turned2 && !tiled
    when: blocks
    products: a2-a3
    status: 561002
    message: 'bias is {bias} and out is {out}, but block scales need a float32 bias, a 2-D bfloat16 out, x1 as [m, k] and an ND x2 as [n, k]'
    breaks: { x1: 'int8[1, 512]', x2: 'int8[256, 512]', transposeX2: true, x1Scale: 'float32[1, 4]', x2Scale: 'float32[2, 4]', groupSize: 4303356032, out: 'bfloat16[1, 256]', bias: 'int32[256]' }
  - require: k % 512 === 0 && n % 256 === 0 && groupM > 0 && groupN === 128 && groupK === 128 && shapeInMemory(x1Scale)[0] === m
    when: blocks
    products: a2-a3
    status: 561002
    message: k is {k}, n is {n} and groupSize is {groupSize}, but block scales need multiples of 512 and 256, and 4303356032 (blocks of 1, 128, 128)
    breaks: { x1: 'int8[1, 512]', x2: 'int8[256, 512]', transposeX2: true, x1Scale: 'float32[1, 4]', x2Scale: 'float32[2, 4]', out: 'bfloat16[1, 256]', bias: 'float32[256]' }
  - require: groupK === 256
    when: offsetGroups
    products: a2-a3
    status: 561002
    message: groupSize is {groupSize}, but int4 groups must have 256 values along k
    breaks: { x1: 'int4[2, 1024]', x2: 'int4[1024, 256]', x1Scale: 'float32[2, 1]', x2Scale: 'float32[2, 256]', x2Offset: 'float16[2, 256]', groupSize: 512 }
changes:
  8.5.0:
    products: from-a2
  9.0.0:
    products: from-a2
