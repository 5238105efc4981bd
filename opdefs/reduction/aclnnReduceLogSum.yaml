# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReduceLogSum
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  data: { type: tensor, rank: 0..8, formats: public, dtypes: { all: [float32, float16], ascend-950: [+bfloat16] } }
  axes: ints
  keepDims: bool
  noopWithEmptyAxes: bool
  reduce:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: [float32, float16], ascend-950: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-inference, a2-a3] }
