# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormDynamicMxQuant
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x1: { type: tensor, rank: 1..7, formats: public, dtypes: [float16, bfloat16] }
  x2: { type: tensor, rank: 1..7, formats: public, dtypes: [float16, bfloat16] }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: floats }
  beta: { type: tensor, optional: true, rank: 1, formats: public, dtypes: floats }
  epsilon: double
  scaleAlg: int64
  roundMode: { type: string, const: false }
  dstType: int64
  outputRstd: bool
  yOut: { type: tensor, direction: out, rank: 1..7, formats: public, dtypes: [float4s, float8_e5m2, float8_e4m3fn] }
  xOut: { type: tensor, direction: out, rank: 1..7, formats: public, dtypes: [float16, bfloat16] }
  mxscaleOut: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: float8_e8m0 }
  rstdOut: { type: tensor, direction: out, rank: 1..7, formats: public, dtypes: float32 }
