# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantLightningIndexer
releases: [9.1.0]
products: ascend-950
params:
  query:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [int8, hifloat8, float8_e4m3fn]
    sizes: { by: layoutQueryOptional, BSND: [B, S1, N1, D], TND: [T1, N1, D], else: any }
  key:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [int8, hifloat8, float8_e4m3fn]
    sizes:
      by: layoutKeyOptional
      PA_BSND: [BlockNum, BlockSize, N2, D]
      BSND: [B, S2, N2, D]
      TND: [T2, N2, D]
      else: any
  weights:
    type: tensor
    rank: 2..3
    formats: public
    dtypes: floats
    sizes: { by: layoutQueryOptional, BSND: [B, S1, N1], TND: [T1, N1], else: any }
  queryDequantScale:
    type: tensor
    rank: 2..3
    formats: public
    dtypes: floats
    sizes: { by: layoutQueryOptional, BSND: [B, S1, N1], TND: [T1, N1], else: any }
  keyDequantScale: { type: tensor, formats: public, dtypes: floats }
  actualSeqLengthsQueryOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  actualSeqLengthsKeyOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  blockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32, sizes: [B, _] }
  queryQuantMode: int64
  keyQuantMode: int64
  layoutQueryOptional: { type: string, optional: true, const: false }
  layoutKeyOptional: { type: string, optional: true, const: false }
  sparseCount: int64
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  out:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: int32
    sizes: { by: layoutQueryOptional, BSND: [B, S1, N2, sparseCount], TND: [T1, N2, sparseCount], else: any }
    contiguous: true
unread:
  - '9.1.0 aclnnQuantLightningIndexer.md:158: the rank of keyDequantScale'
  - '9.1.0 aclnnQuantLightningIndexer.md:382: error conditions that are not rules yet'
