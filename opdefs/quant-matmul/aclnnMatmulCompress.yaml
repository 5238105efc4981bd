# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulCompress
summary: Multiplies a float16 matrix by a losslessly compressed one.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  x: { type: tensor, rank: 2, dtypes: float16, storage: shape, note: 'The left matrix, [m, k].' }
  weight: { type: tensor, rank: 1, dtypes: int8, contiguous: true, note: The bytes of the right matrix as msModelSlim compressed it. }
  bias: { type: tensor, rank: 1, dtypes: float32, note: One value for each column of the result. }
  compressIndex: { type: tensor, rank: 1, dtypes: int8, storage: shape, note: The index that came with the compressed matrix. }
  out: { type: tensor, direction: out, rank: 2, dtypes: float16, defaultShape: '[x.shape[0], bias.shape[0]]' }
rules:
  - use: fusedShape(bias, [out.shape[1]])
