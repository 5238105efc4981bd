# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulV3
deprecated: The vendor plans to remove it; use aclnnQuantMatmulV5.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x1: { type: tensor, rank: 2..6, formats: public, dtypes: { all: int8, a2-a3: [+int32, +int4], ascend-950: [+int4] } }
  x2:
    type: tensor
    rank: 2..8
    formats: [public, FRACTAL_NZ]
    dtypes: { all: int8, a2-a3: [+int32, +int4], ascend-950: [+int4] }
  scale:
    type: tensor
    rank: 1
    formats: public
    dtypes: { all: [int64, uint64], a2-a3: [+float32, +bfloat16], ascend-950: [+float32, +int32, +bfloat16] }
  offset: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32 }
  bias:
    type: tensor
    optional: true
    rank: [1, 3]
    formats: public
    dtypes: { all: int32, from-a2: [+float32, +bfloat16] }
  transposeX1: bool
  transposeX2: bool
  out:
    type: tensor
    direction: out
    rank: 2..6
    formats: public
    const: true
    dtypes: { all: [float16, int8], from-a2: [+int32, +bfloat16] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      x1: { dtypes: { ascend-950: [-int4] } }
      x2: { dtypes: { ascend-950: [-int4] } }
