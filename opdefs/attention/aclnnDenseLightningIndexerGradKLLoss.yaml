# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDenseLightningIndexerGradKLLoss
releases: [9.0.0, 9.1.0]
products: a2-a3
params:
  query:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, D], [T1, N1, D]]
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S2, N2, D], [T2, N2, D]] }
  queryIndex:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, Nidx1, D], [T1, Nidx1, D]]
  keyIndex:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, Nidx2, D], [T2, Nidx2, D]]
  weights: { type: tensor, rank: 2..3, formats: public, dtypes: floats, sizes: [[B, S1, Nidx1], [T1, Nidx1]] }
  softmaxMax: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N2, S1, G], [N2, T1, G]] }
  softmaxSum: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N2, S1, G], [N2, T1, G]] }
  softmaxMaxIndex: { type: tensor, rank: 2..3, formats: public, dtypes: float32, sizes: [[B, Nidx2, S1], [Nidx2, T1]] }
  softmaxSumIndex: { type: tensor, rank: 2..3, formats: public, dtypes: float32, sizes: [[B, Nidx2, S1], [Nidx2, T1]] }
  queryRope:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, Dr], [T1, N1, Dr]]
  keyRope:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, N2, Dr], [T2, N2, Dr]]
  actualSeqLengthsQuery: ints
  actualSeqLengthsKey: ints
  scaleValue: double
  layout: { type: string, const: false }
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  dQueryIndex:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, Nidx1, D], [T1, Nidx1, D]]
  dKeyIndex:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, Nidx2, D], [T2, Nidx2, D]]
  dWeights:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    const: true
    dtypes: floats
    sizes: [[B, S1, Nidx1], [T1, Nidx1]]
  loss: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: float32, sizes: [1] }
unread:
  - '9.1.0 aclnnDenseLightningIndexerGradKLLoss.md:414,419: error conditions that are not rules yet'
