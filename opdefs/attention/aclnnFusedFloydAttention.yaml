# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedFloydAttention
releases: [9.0.0, 9.1.0]
products: a2-a3
params:
  query: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, N, M, D] }
  key1: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, N, K, D] }
  value1: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, N, K, D] }
  key2: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, K, M, D] }
  value2: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, K, M, D] }
  attenMaskOptional:
    type: tensor
    optional: true
    rank: 5
    formats: public
    dtypes: [uint8, bool]
    sizes: [B, 1, N, 1, K]
  scaleValueOptional: double
  softmaxMaxOut:
    type: tensor
    direction: out
    rank: 5
    formats: public
    const: true
    dtypes: float32
    sizes: [B, H, N, M, 8]
  softmaxSumOut:
    type: tensor
    direction: out
    rank: 5
    formats: public
    const: true
    dtypes: float32
    sizes: [B, H, N, M, 8]
  attentionOutOut:
    type: tensor
    direction: out
    rank: 5
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [B, H, N, M, D]
    dtype: query.dtype
unread:
  - '9.1.0 aclnnFusedFloydAttention.md:237: error conditions that are not rules yet'
