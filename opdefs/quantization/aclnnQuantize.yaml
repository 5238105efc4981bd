# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantize
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x: { type: tensor, rank: 1..8, formats: public, dtypes: { all: float16, from-a2: [+float32, +bfloat16] } }
  scales: { type: tensor, rank: 1, formats: public, dtypes: { all: float16, from-a2: [+float32, +bfloat16] } }
  zeroPoints:
    type: tensor
    optional: true
    rank: 1
    formats: public
    dtypes: { all: [int8, int32, uint8, bfloat16], ascend-950: [+float32] }
  dtype: { type: dtype, dtypes: { all: [int8, int32, uint8], ascend-950: [+float8s] } }
  axis: int32
  out:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: { all: [int8, int32, uint8], ascend-950: [+float8s] }
