# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashMla
releases: [9.1.0]
products: from-a2
params:
  q:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: { by: layoutQOptional, BSND: [B, S1, N1, D], TND: [T1, N1, D], else: any }
  oriKvOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: { by: layoutKvOptional, PA_BBND: [_, _, _, D], BSND: [B, _, _, D], TND: [_, _, D], else: any }
  cmpKvOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: { by: layoutKvOptional, PA_BBND: [_, _, _, D], BSND: [B, _, _, D], TND: [_, _, D], else: any }
  oriSparseIndicesOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  cmpSparseIndicesOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: int32
    sizes: { by: layoutQOptional, BSND: [B, S1, _, _], TND: [T1, _, _], else: any }
  oriBlockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32 }
  cmpBlockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32, sizes: [B, _] }
  cuSeqlensQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  cuSeqlensOriKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  cuSeqlensCmpKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  sequsedQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  sequsedOriKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  sequsedCmpKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  cmpResidualKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  oriTopkLengthOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  cmpTopkLengthOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  sinksOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32, sizes: [N1] }
  metadataOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  softmaxScale: double
  cmpRatio: int64
  oriMaskMode: int64
  cmpMaskMode: int64
  oriWinLeft: int64
  oriWinRight: int64
  layoutQOptional: { type: string, optional: true, const: false }
  layoutKvOptional: { type: string, optional: true, const: false }
  topkValueMode: int64
  returnSoftmaxLse: bool
  attnOutOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    shape: q.shape
    contiguous: true
  softmaxLseOutOptional:
    type: tensor
    direction: out
    optional: true
    formats: public
    const: true
    dtypes: float32
    contiguous: true
rules:
  - use: atLeast(oriWinLeft, -1)
  - use: atLeast(oriWinRight, -1)
unread:
  - '9.1.0 aclnnSparseFlashMla.md:466: the rank of softmaxLseOutOptional'
  - '9.1.0 aclnnSparseFlashMla.md:534,539,542,545,548,551,554,559,568,580,585,588,591,594,600: error conditions that are not rules yet'
