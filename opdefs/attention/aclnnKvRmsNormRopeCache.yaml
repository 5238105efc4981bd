# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnKvRmsNormRopeCache
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  kv: { type: tensor, rank: 4, formats: public, dtypes: [float16, bfloat16], sizes: [Bkv, N, Skv, D] }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16], sizes: [Dv] }
  cos:
    type: tensor
    rank: 4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[Bkv, 1, Skv, Dk], [Bkv, 1, 1, Dk]]
  sin: { type: tensor, optional: true, rank: 4, formats: public, dtypes: [float16, bfloat16] }
  index: { type: tensor, rank: 1..2, formats: public, dtypes: int64, sizes: [[Bkv, Skv], [Bkv * Skv], [_]] }
  kCacheRef:
    type: tensor
    direction: inout
    rank: 4
    formats: public
    dtypes: { all: [float16, int8, bfloat16], ascend-950: [+hifloat8] }
    sizes: [[BlockNum, BlockSize, N, Dk], [Bcache, N, Scache, Dk]]
  ckvCacheRef:
    type: tensor
    direction: inout
    rank: 4
    formats: public
    dtypes: { all: [float16, int8, bfloat16], ascend-950: [+hifloat8] }
    sizes: [[BlockNum, BlockSize, N, Dv], [Bcache, N, Scache, Dv]]
  kRopeScaleOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: float32
    sizes: [[N, Dk], [Dk], [1]]
  cKvScaleOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: float32
    sizes: [[N, Dv], [Dv], [1]]
  kRopeOffsetOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: float32
    sizes: [[N, Dk], [Dk], [1]]
  cKvOffsetOptional:
    type: tensor
    optional: true
    rank: 1..2
    formats: public
    dtypes: float32
    sizes: [[N, Dv], [Dv], [1]]
  epsilon: double
  cacheModeOptional: { type: string, optional: true, const: false }
  isOutputKv: bool
  kRopeOut:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [Bkv, N, Skv, Dk]
    dtype: kv.dtype
  cKvOut:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [Bkv, N, Skv, Dv]
    dtype: kv.dtype
changes:
  8.5.0:
    products: ascend-950
    params:
      kv: { dtypes: [-float16] }
      gamma: { dtypes: [-float16] }
      cos: { dtypes: [-float16] }
      sin: { dtypes: [-float16] }
      kCacheRef: { dtypes: [-float16, -int8, -hifloat8] }
      ckvCacheRef: { dtypes: [-float16, -int8, -hifloat8] }
      cKvScaleOptional: { cName: ckvScaleOptional }
      kRopeOut: { const: false, dtypes: [-float16] }
      cKvOut: { const: false, dtypes: [-float16] }
  9.0.0:
    products: ascend-950
    params:
      cKvScaleOptional: { cName: ckvScaleOptional }
      kRopeOut: { const: false }
      cKvOut: { const: false }
unread:
  - '9.1.0 aclnnKvRmsNormRopeCache.md:182: the dtype FLOAT8E5M2 of kCacheRef'
  - '9.1.0 aclnnKvRmsNormRopeCache.md:182: the dtype FLOAT8E4M3FN of kCacheRef'
  - '9.1.0 aclnnKvRmsNormRopeCache.md:192: the dtype FLOAT8E5M2 of ckvCacheRef'
  - '9.1.0 aclnnKvRmsNormRopeCache.md:192: the dtype FLOAT8E4M3FN of ckvCacheRef'
  - '9.1.0 aclnnKvRmsNormRopeCache.md:343,348,351,354: error conditions that are not rules yet'
