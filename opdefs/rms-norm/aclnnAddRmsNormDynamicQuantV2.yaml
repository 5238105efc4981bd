# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormDynamicQuantV2
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensor, rank: 2..8, formats: public, dtypes: [float16, bfloat16] }
  x2: { type: tensor, rank: 2..8, formats: public, dtypes: [float16, bfloat16] }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  smoothScale1Optional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  smoothScale2Optional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  betaOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  epsilon: double
  outputMask: { type: bools, optional: true }
  y1Out:
    type: tensor
    direction: out
    rank: 2..8
    formats: public
    dtypes: { all: int8, a2-a3: [+int4], ascend-950: [+float8s] }
  y2Out:
    type: tensor
    direction: out
    rank: 2..8
    formats: public
    dtypes: { all: int8, a2-a3: [+int4], ascend-950: [+float8s] }
  xOut: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: [float16, bfloat16] }
  scale1Out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: float32 }
  scale2Out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: float32 }
changes:
  8.5.0:
    products: a2-a3
    params:
      y1Out: { dtypes: [-int4] }
      y2Out: { dtypes: [-int4] }
  9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      y1Out: { dtypes: { ascend-950: [+int32, +int4] } }
      y2Out: { dtypes: { ascend-950: [+int32, +int4] } }
