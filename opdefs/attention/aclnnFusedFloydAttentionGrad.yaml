# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedFloydAttentionGrad
releases: [9.0.0, 9.1.0]
products: a2-a3
params:
  query: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, N, M, D] }
  key1: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, N, K, D] }
  value1: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, N, K, D] }
  key2: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, K, M, D] }
  value2: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, K, M, D] }
  dy: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, N, M, D] }
  attenMaskOptional:
    type: tensor
    optional: true
    rank: 5
    formats: public
    dtypes: [uint8, bool]
    sizes: [B, 1, N, 1, K]
  softmaxMax: { type: tensor, rank: 5, formats: public, dtypes: float32, sizes: [B, H, N, M, 8] }
  softmaxSum: { type: tensor, rank: 5, formats: public, dtypes: float32, sizes: [B, H, N, M, 8] }
  attentionIn: { type: tensor, rank: 5, formats: public, dtypes: [float16, bfloat16], sizes: [B, H, N, M, D] }
  scaleValue: double
  dqOut:
    type: tensor
    direction: out
    rank: 5
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [B, H, N, M, D]
  dk1Out:
    type: tensor
    direction: out
    rank: 5
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [B, H, N, K, D]
  dv1Out:
    type: tensor
    direction: out
    rank: 5
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [B, H, N, K, D]
  dk2Out:
    type: tensor
    direction: out
    rank: 5
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [B, H, K, M, D]
  dv2Out:
    type: tensor
    direction: out
    rank: 5
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [B, H, K, M, D]
unread:
  - '9.1.0 aclnnFusedFloydAttentionGrad.md:321: error conditions that are not rules yet'
