# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLightningIndexerGrad
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  query:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, D], [T1, N1, D]]
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S2, N2, D], [T2, N2, D]] }
  dy: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S1, N1, D], [T1, N1, D]] }
  sparseIndices: { type: tensor, rank: 2..3, formats: public, dtypes: int32, sizes: [[B, S1, K], [T1, K]] }
  weights: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S1, N1], [T1, N1]] }
  actualSeqQLenOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  actualSeqKvLenOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  headNum: int64
  inputLayout: { type: string, const: false }
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  deterministic: bool
  dqOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    dtype: query.dtype
  dkOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    dtype: key.dtype
  dweightsOut:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    dtype: weights.dtype
changes:
  8.5.0:
    params:
      sparseIndices: { dtypes: [+int64, -int32] }
      actualSeqQLenOptional: { dtypes: [+int64, -int32] }
      actualSeqKvLenOptional: { dtypes: [+int64, -int32] }
      deterministic: { cName: determinstic }
  9.0.0:
    params:
      sparseIndices: { dtypes: [+int64, -int32] }
      actualSeqQLenOptional: { dtypes: [+int64, -int32] }
      actualSeqKvLenOptional: { dtypes: [+int64, -int32] }
unread:
  - '9.1.0 aclnnLightningIndexerGrad.md:318: error conditions that are not rules yet'
