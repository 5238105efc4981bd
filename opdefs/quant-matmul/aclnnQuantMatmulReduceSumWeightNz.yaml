# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulReduceSumWeightNz
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x1: { type: tensor, rank: 3, formats: public, dtypes: int8 }
  x2: { type: tensor, rank: 5, formats: FRACTAL_NZ, dtypes: int8 }
  x1Scale: { type: tensor, rank: 2, formats: public, dtypes: float32 }
  x2Scale: { type: tensor, rank: 1, formats: public, dtypes: bfloat16 }
  yScale: { type: tensor, optional: true }
  x1Offset: { type: tensor, optional: true }
  x2Offset: { type: tensor, optional: true }
  yOffset: { type: tensor, optional: true }
  bias: { type: tensor, optional: true }
  transposeX1: bool
  transposeX2: bool
  groupSize: int64
  dims: ints
  keepDims: bool
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: bfloat16 }
changes:
  8.5.0:
    params:
      x2: { formats: public }
