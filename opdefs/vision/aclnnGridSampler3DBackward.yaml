# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGridSampler3DBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, rank: 5, formats: [NDHWC, NCDHW], dtypes: [floats, float64] }
  input: { type: tensor, rank: 5, formats: [NDHWC, NCDHW], dtypes: [floats, float64] }
  grid: { type: tensor, rank: 5, formats: NDHWC, dtypes: [floats, float64] }
  interpolationMode: int64
  paddingMode: int64
  alignCorners: bool
  outputMask: bools
  inputGrad: { type: tensor, direction: out, rank: 5, formats: [NDHWC, NCDHW], dtypes: [floats, float64] }
  gridGrad: { type: tensor, direction: out, rank: 5, formats: NDHWC, dtypes: [floats, float64] }
