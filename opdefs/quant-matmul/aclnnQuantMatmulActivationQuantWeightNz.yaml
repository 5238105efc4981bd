# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulActivationQuantWeightNz
releases: [9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensor, rank: 2..6, formats: public, dtypes: [float8_e5m2, float8_e4m3fn] }
  x2: { type: tensor, rank: 4..8, formats: FRACTAL_NZ, dtypes: float8_e4m3fn }
  x1ScaleOptional: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: float8_e8m0 }
  x2Scale: { type: tensor, rank: [1, 3], formats: public, dtypes: float8_e8m0 }
  biasOptional: { type: tensor, optional: true, rank: [1, 3], formats: public, dtypes: float32 }
  transposeX1: bool
  transposeX2: bool
  groupSize: int64
  activationType: string
  quantMode: string
  roundMode: string
  scaleAlg: int64
  dstTypeMax: double
  yOut: { type: tensor, direction: out, rank: 2..6, formats: public, dtypes: [float8_e5m2, float8_e4m3fn] }
  yScaleOut: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: float8_e8m0 }
