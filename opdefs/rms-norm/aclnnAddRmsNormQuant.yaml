# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x1:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  x2:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  gamma:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  scales1:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: float32, a2-a3: [+bfloat16], ascend-950: [+float16, +bfloat16] }
  scales2Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: float32, a2-a3: [+bfloat16], ascend-950: [+float16, +bfloat16] }
  zeroPoints1Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: int32, a2-a3: [+bfloat16], ascend-950: [+floats] }
  zeroPoints2Optional:
    type: tensor
    optional: true
    rank: 1..8
    formats: public
    dtypes: { all: int32, a2-a3: [+bfloat16], ascend-950: [+floats] }
  axis: int64
  epsilon: double
  divMode: bool
  y1Out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: { all: int8, ascend-950: [+float8s] } }
  y2Out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: { all: int8, ascend-950: [+float8s] } }
  xOut:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
changes:
  8.1.RC1:
    params:
      y1Out: { const: true }
      y2Out: { const: true }
      xOut: { const: true }
