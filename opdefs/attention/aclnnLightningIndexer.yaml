# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLightningIndexer
releases: [9.0.0, 9.1.0]
products: from-a2
params:
  query:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: { by: layoutQueryOptional, BSND: [B, S1, N1, D], TND: [T1, N1, D], else: any }
  key:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[BlockNum, BlockSize, N2, D], [B, S2, N2, D], [T2, N2, D]]
  weights:
    type: tensor
    rank: 2..3
    formats: public
    dtypes: floats
    sizes: { by: layoutQueryOptional, BSND: [B, S1, N1], TND: [T1, N1], else: any }
  actualSeqLengthsQueryOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  actualSeqLengthsKeyOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  blockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32, sizes: [B, _] }
  layoutQueryOptional: { type: string, optional: true, const: false }
  layoutKeyOptional: { type: string, optional: true, const: false }
  sparseCount: int64
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  returnValues: bool
  sparseIndicesOut:
    type: tensor
    direction: out
    rank: 3..4
    const: true
    dtypes: int32
    sizes: { by: layoutQueryOptional, BSND: [B, S1, N2, sparseCount], TND: [T1, N2, sparseCount], else: any }
    contiguous: true
  sparseValuesOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    contiguous: true
changes:
  9.0.0: { products: a2-a3 }
