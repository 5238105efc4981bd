# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLayerNormQuant
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  gammma:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  beta:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  scale:
    type: tensor
    rank: 1
    formats: public
    dtypes: { all: float16, a2-a3: [+bfloat16], ascend-950: [+float32, +bfloat16] }
  zeroPointsOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int8 }
  quantMode: int
  epsilon: double
  res: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: int8 }
  scaleOut: { type: tensor, direction: out, rank: 0..7, formats: public, dtypes: float32 }
changes:
  9.0.0: { products: ascend-950 }
