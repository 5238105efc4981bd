# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormQuantV2
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  x1: { type: tensor, rank: 1..8, formats: public, dtypes: { all: float16, a2-a3: [+bfloat16] } }
  x2: { type: tensor, rank: 1..8, formats: public, dtypes: { all: float16, a2-a3: [+bfloat16] } }
  gamma: { type: tensor, rank: 1..8, formats: public, dtypes: { all: float16, a2-a3: [+bfloat16] } }
  scales1: { type: tensor, rank: 1..8, formats: public, dtypes: { all: float32, a2-a3: [+bfloat16] } }
  scales2Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: float32, a2-a3: [+bfloat16] }
  zeroPoints1Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: int32, a2-a3: [+bfloat16] }
  zeroPoints2Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: int32, a2-a3: [+bfloat16] }
  betaOptional: { type: tensor, optional: true, dtypes: { all: float16, a2-a3: [+bfloat16] } }
  axis: int64
  epsilon: double
  divMode: bool
  y1Out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: int8 }
  y2Out: { type: tensor, direction: out, optional: true, rank: 1..8, formats: public, dtypes: int8 }
  xOut: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: { all: float16, a2-a3: [+bfloat16] } }
  rmsNormOut:
    type: tensor
    direction: out
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16] }
changes:
  9.2.0-beta.2:
    products: [atlas-inference, from-a2]
    params:
      x1: { dtypes: { ascend-950: [+float32, +bfloat16] } }
      x2: { dtypes: { ascend-950: [+float32, +bfloat16] } }
      gamma: { dtypes: { ascend-950: [+float32, +bfloat16] } }
      scales1: { dtypes: { ascend-950: [+float16, +bfloat16] } }
      scales2Optional: { dtypes: { ascend-950: [+float16, +bfloat16] } }
      zeroPoints1Optional: { dtypes: { ascend-950: [+floats] } }
      zeroPoints2Optional: { dtypes: { ascend-950: [+floats] } }
      betaOptional: { rank: 1..8, formats: public, dtypes: { ascend-950: [+float32, +bfloat16] } }
      y1Out: { dtypes: { ascend-950: [+float8s] } }
      y2Out: { dtypes: { ascend-950: [+float8s] } }
      xOut: { dtypes: { ascend-950: [+float32, +bfloat16] } }
      rmsNormOut: { dtypes: { ascend-950: [+float32, +bfloat16] } }
