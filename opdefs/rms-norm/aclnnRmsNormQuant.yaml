# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, atlas-200i-a2, from-a2]
params:
  x:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  gamma:
    type: tensor
    rank: 1..2
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  beta:
    type: tensor
    rank: 1..2
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  scale:
    type: tensor
    rank: 1
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  offset: { type: tensor, rank: 1, formats: public, dtypes: { all: int8, ascend-950: [+floats] } }
  epsilon: double
  y:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: { all: [int8, int4], ascend-950: [+hifloat8] }
unread:
  - '9.1.0 aclnnRmsNormQuant.md:140: the dtype FLOAT8 of y'
