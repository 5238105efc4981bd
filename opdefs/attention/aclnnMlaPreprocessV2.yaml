# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMlaPreprocessV2
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  input: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [TokenNum, HiddenSize] }
  gamma0: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16], sizes: [HiddenSize] }
  beta0: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16], sizes: [HiddenSize] }
  quantScale0: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  quantOffset0: { type: tensor, rank: 1, formats: public, dtypes: int8 }
  wdqkv: { type: tensor, rank: 2, formats: FRACTAL_NZ, dtypes: [float16, int8, bfloat16] }
  deScale0: { type: tensor, rank: 1, formats: public, dtypes: [float32, int32], sizes: [QLoraDim + KeyTotalDim] }
  bias0: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [QLoraDim + KeyTotalDim] }
  gamma1: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16], sizes: [QLoraDim] }
  beta1: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16], sizes: [QLoraDim] }
  quantScale1: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  quantOffset1: { type: tensor, rank: 1, formats: public, dtypes: int8 }
  wuq: { type: tensor, rank: 2, formats: FRACTAL_NZ, dtypes: [float16, int8, bfloat16] }
  deScale1: { type: tensor, rank: 1, formats: public, dtypes: [float32, int64] }
  bias1: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  gamma2: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  cos: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [TokenNum, 64] }
  sin: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [TokenNum, 64] }
  wuk: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  kvCache: { type: tensor, rank: 4, formats: [public, FRACTAL_NZ], dtypes: [float16, int8, bfloat16] }
  kvCacheRope: { type: tensor, optional: true, rank: 4, formats: [public, FRACTAL_NZ], dtypes: [float16, bfloat16] }
  slotMapping: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [TokenNum] }
  ctkvScale: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  qNopeScale: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  wdqDim: int64
  qRopeDim: int64
  kRopeDim: int64
  epsilon: double
  qRotaryCoeff: int64
  kRotaryCoeff: int64
  transposeWdq: bool
  transposeWuq: bool
  transposeWuk: bool
  cacheMode: int64
  quantMode: int64
  doRmsNorm: bool
  wdkvSplitCount: int64
  qDownOutFlag: bool
  qOut:
    type: tensor
    direction: out
    rank: 3
    formats: public
    const: true
    dtypes: [float16, int8, bfloat16]
    dtype: input.dtype
  kvCacheOut:
    type: tensor
    direction: out
    rank: 4
    formats: [public, FRACTAL_NZ]
    const: true
    dtypes: [float16, int8, bfloat16]
    dtype: input.dtype
  qRopeOut:
    type: tensor
    direction: out
    rank: 3
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    dtype: input.dtype
  krCacheOut:
    type: tensor
    direction: out
    rank: 4
    formats: [public, FRACTAL_NZ]
    const: true
    dtypes: [float16, bfloat16]
    dtype: input.dtype
  qDownOut:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [TokenNum, 1536]
changes:
  8.5.0:
    params:
      wuk: { rank: 2..4, formats: [public, FRACTAL_NZ] }
      ctkvScale: { dtypes: [-float16] }
      qNopeScale: { dtypes: [-float16] }
      qOut: { const: false }
      kvCacheOut: { const: false }
      qRopeOut: { const: false }
      krCacheOut: { const: false }
      qDownOut: { const: false }
  9.0.0:
    params:
      wuk: { rank: 2..4, formats: [public, FRACTAL_NZ] }
unread:
  - '9.1.0 aclnnMlaPreprocessV2.md:666,671,676: error conditions that are not rules yet'
