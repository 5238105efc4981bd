# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparse4to2QuantMatmulWeightNz
summary: Multiplies an int8 matrix by one that keeps two of every four values, and scales the product.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, rank: 2, formats: ND, dtypes: int8, storage: shape, note: 'The left matrix, [m, k].' }
  sparseWeight: { type: tensor, rank: 2, formats: FRACTAL_NZ, dtypes: int8, note: 'The values kept, [n, k / 2], from transSparse4to2Para.' }
  index: { type: tensor, rank: 2, formats: ND, dtypes: uint8, contiguous: true, note: 'Their positions, from the same call.' }
  xScale: { type: tensor, formats: ND, dtypes: float32, shape: '[x.shape[0]]', storage: shape, note: One scale for each row. }
  sparseWeightScale: { type: tensor, formats: ND, dtypes: float32, shape: '[sparseWeight.shape[0]]', storage: shape, note: One scale for each column of the result. }
  biasOptional: { type: tensor, optional: true, formats: ND, dtypes: bfloat16, shape: '[sparseWeight.shape[0]]', storage: shape }
  out: { type: tensor, direction: out, formats: ND, dtypes: bfloat16, shape: '[x.shape[0], sparseWeight.shape[0]]' }
rules:
  - use: fusedDepth(alignUp(x.shape[1], 8), sparseWeight.shape[1] * 2)
  - use: atMost(x.shape[1], 65535)
  - use: notEmpty(x)
  - use: notEmpty(sparseWeight)
example: { x: 'int8[2, 8]', sparseWeight: 'int8[3, 4] FRACTAL_NZ', xScale: 'float32[2]', sparseWeightScale: 'float32[3]' }
breaks:
  atMost(x.shape[1], 65535): { x: 'int8[2, 65536]', sparseWeight: 'int8[3, 32768] FRACTAL_NZ' }
