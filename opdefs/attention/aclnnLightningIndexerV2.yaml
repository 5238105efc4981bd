# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLightningIndexerV2
releases: [9.1.0]
products: a2-a3
params:
  q:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: { by: layoutQ, BSND: [B, S1, N1, D], TND: [T1, N1, D], else: any }
  k:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: { by: layoutK, PA_BBND: [BlockNum, BlockSize, N2, D], BSND: [B, S2, N2, D], TND: [T2, N2, D], else: any }
  w: { type: tensor, rank: 2..3, formats: public, dtypes: float32, sizes: [[B, S1, N1], [T1, N1]] }
  cuSeqlensQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  cuSeqlensKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  sequsedQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  sequsedKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  cmpResidualKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  blockTableOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: int32 }
  outputIdxOffsetOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  metadataOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32, sizes: [B, _] }
  topk: int64
  maxSeqlenQ: int64
  layoutQ: { type: string, const: false }
  layoutK: { type: string, const: false }
  maskMode: int64
  cmpRatio: int64
  returnValue: int64
  sparseIndices:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: int32
    sizes: { by: layoutQ, BSND: [B, S1, N2, topk], TND: [T1, N2, topk], else: any }
    contiguous: true
  sparseValues:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: int32
    sizes: { by: layoutQ, BSND: [B, S1, N2, topk], TND: [T1, N2, topk], else: any }
    contiguous: true
