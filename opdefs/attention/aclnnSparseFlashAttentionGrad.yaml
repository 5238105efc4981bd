# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseFlashAttentionGrad
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  query:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, D], [T1, N1, D]]
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S2, N2, D], [T2, N2, D]] }
  value:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, N2, D], [T2, N2, D]]
  sparseIndices: { type: tensor, rank: 3..4, formats: public, dtypes: int32, sizes: [[B, S1, N2, K], [T1, N2, K]] }
  dOut: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S1, N1, D], [T1, N1, D]] }
  out: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S1, N1, D], [T1, N1, D]] }
  softmaxMax: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N2, S1, G], [N2, T1, G]] }
  softmaxSum: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N2, S1, G], [N2, T1, G]] }
  actualSeqLengthsQueryOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  actualSeqLengthsKvOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  queryRopeOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, _], [T1, N1, _]]
  keyRopeOptional:
    type: tensor
    optional: true
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, N2, _], [T2, N2, _]]
  scaleValue: double
  sparseBlockSize: int64
  layoutOptional: { type: string, optional: true, const: false }
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  deterministic: bool
  dQueryOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, D], [T1, N1, D]]
    contiguous: true
  dKeyOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, N2, D], [T2, N2, D]]
    contiguous: true
  dValueOut:
    type: tensor
    direction: out
    optional: true
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, N2, D], [T2, N2, D]]
    contiguous: true
  dQueryRopeOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    contiguous: true
  dKeyRopeOutOptional:
    type: tensor
    direction: out
    optional: true
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    contiguous: true
changes:
  8.5.0, 9.0.0:
    params:
      sparseIndices: { dtypes: [+int64, -int32] }
      actualSeqLengthsKvOptional: { cName: actualSeqLengthskvOptional }
unread:
  - '9.1.0 aclnnSparseFlashAttentionGrad.md:489,494,499: error conditions that are not rules yet'
