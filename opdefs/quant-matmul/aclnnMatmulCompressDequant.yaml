# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulCompressDequant
summary: Multiplies an int8 matrix by a losslessly compressed one, and scales the product to float16.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  x1: { type: tensor, rank: 2, dtypes: int8, note: 'The left matrix, [m, k].' }
  x2: { type: tensor, rank: 1, dtypes: int8, note: The bytes of the right matrix as msModelSlim compressed it. }
  compressIndex: { type: tensor, dtypes: int8, note: The index that came with the compressed matrix. }
  bias: { type: tensor, dtypes: int32, note: Added before scaling. }
  deqScale: { type: tensor, dtypes: uint64, note: 'Packed scales, from transQuantParam. The result is all zeros unless their number is a multiple of 16.' }
  offsetW: { type: tensor, optional: true, note: Reserved. }
  offsetX: { type: int, default: 0, note: Reserved. }
  compressInfo: { type: ints, note: 'The two tile counts of the compression, then k, n and 1.' }
  out: { type: tensor, direction: out, dtypes: float16, defaultShape: '[x1.shape[0], compressInfo[3]]' }
rules:
  - { use: 'atLeast(compressInfo.length, 3)', guard: true }
  - use: fusedDepth(x1.shape[1], compressInfo[2])
example: { x1: 'int8[16, 32]', x2: 'int8[512]', compressInfo: [8, 8, 32, 16, 1] }
