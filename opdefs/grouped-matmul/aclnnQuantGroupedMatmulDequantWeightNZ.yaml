# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantGroupedMatmulDequantWeightNZ
releases: [9.1.0]
products: atlas-inference
params:
  x: { type: tensor, rank: 2, formats: public, dtypes: float16, sizes: [M, K] }
  weight: { type: tensor, rank: 5, formats: FRACTAL_NZ, dtypes: int8 }
  weightScale: { type: tensor, rank: 2, formats: public, dtypes: [float32, int64], sizes: [G, N] }
  groupList: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  biasOptional: { type: tensor, optional: true }
  xScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats, sizes: [[1], [M]] }
  xOffsetOptional: { type: tensor, optional: true }
  smoothScaleOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float16, sizes: [K] }
  xQuantMode: { type: string, const: false }
  transposeWeight: bool
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: float16, sizes: [M, N], contiguous: true }
unread:
  - '9.1.0 aclnnQuantGroupedMatmulDequantWeightNZ.md:165: the dtypes of biasOptional'
  - '9.1.0 aclnnQuantGroupedMatmulDequantWeightNZ.md:185: the dtypes of xOffsetOptional'
  - '9.1.0 aclnnQuantGroupedMatmulDequantWeightNZ.md:285,290: error conditions that are not rules yet'
