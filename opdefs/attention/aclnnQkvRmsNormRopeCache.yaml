# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQkvRmsNormRopeCache
releases: [9.0.0, 9.1.0]
products: a2-a3
params:
  qkv: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [_, Nqkv * Dqkv] }
  qGamma: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16], sizes: [Dqkv] }
  kGamma: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16], sizes: [Dqkv] }
  cos: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  sin: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  index: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  qOut: { type: tensor, direction: inout, rank: 2, formats: public, dtypes: [float16, bfloat16], sizes: [_, Nq * Dqkv] }
  kCache:
    type: tensor
    direction: inout
    rank: 4
    formats: public
    dtypes: [float16, int8, bfloat16]
    sizes: [[BlockNum, _, BlockSize, 16], [BlockNum, _, BlockSize, 32]]
  vCache:
    type: tensor
    direction: inout
    rank: 4
    formats: public
    dtypes: [float16, int8, bfloat16]
    sizes: [[BlockNum, _, BlockSize, 16], [BlockNum, _, BlockSize, 32]]
  kScaleOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [_, Dqkv] }
  vScaleOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [_, Dqkv] }
  kOffsetOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [_, Dqkv] }
  vOffsetOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [_, Dqkv] }
  qkvSize: ints
  headNums: ints
  epsilon: double
  cacheModeOptional: { type: string, optional: true, const: false }
  qOutBeforeQuant: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [float16, bfloat16] }
  kOutBeforeQuant: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [float16, bfloat16] }
  vOutBeforeQuant: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [float16, bfloat16] }
rules:
  - require: kCache.shape[2] !== 0
    when: '!qkv.empty'
    status: 561002
    guard: true
    message: kCache has shape {kCache.shape}, but its blocks must not be empty
unread:
  - '9.1.0 aclnnQkvRmsNormRopeCache.md:427: error conditions that are not rules yet'
