# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashMlaGrad
releases: [9.1.0]
products: a2-a3
params:
  query:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, D], [T1, N1, D]]
  dOut: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S1, N1, D], [T1, N1, D]] }
  out: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S1, N1, D], [T1, N1, D]] }
  lse: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N2, S1, G], [N2, T1, G]] }
  oriKvOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, _, N2, D], [_, N2, D]]
  cmpKvOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, _, N2, D], [_, N2, D]]
  oriSparseIndicesOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: int32
    sizes: [[B, S1, N2, _], [T1, N2, _]]
  cmpSparseIndicesOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: int32
    sizes: [[B, S1, N2, _], [T1, N2, _]]
  cuSeqlensQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  cuSeqlensOriKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  cuSeqlensCmpKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  sequsedQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  sequsedOriKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  sequsedCmpKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  cmpResidualKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  oriTopkLengthOptional:
    type: tensor
    optional: true
    rank: 2..3
    formats: public
    dtypes: int32
    sizes: [[B, S1, N2], [T1, N2]]
  cmpTopkLengthOptional:
    type: tensor
    optional: true
    rank: 2..3
    formats: public
    dtypes: int32
    sizes: [[B, S1, N2], [T1, N2]]
  sinksOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: float32, sizes: [N1] }
  metadataOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  scaleValue: double
  cmpRatio: int64
  oriMaskMode: int64
  cmpMaskMode: int64
  oriWinLeft: int64
  oriWinRight: int64
  layoutQOptional: { type: string, optional: true, const: false }
  layoutKvOptional: { type: string, optional: true, const: false }
  dQueryOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, D], [T1, N1, D]]
  dOriKvOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
  dCmpKvOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
  dSinksOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 1
    formats: public
    const: true
    dtypes: float32
    sizes: [N1]
  oriSoftmaxL1NormOptional:
    type: tensor
    direction: out
    optional: true
    rank: 3..4
    formats: public
    const: true
    dtypes: float32
  cmpSoftmaxL1NormOptional:
    type: tensor
    direction: out
    optional: true
    rank: 3..4
    formats: public
    const: true
    dtypes: float32
unread:
  - '9.1.0 aclnnSparseFlashMlaGrad.md:625,630,635: error conditions that are not rules yet'
