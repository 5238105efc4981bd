# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDenseLightningIndexerSoftmaxLse
releases: [9.0.0, 9.1.0]
products: from-a2
params:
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
  weight: { type: tensor, rank: 2..3, formats: public, dtypes: floats, sizes: [[B, S1, Nidx1], [T1, Nidx1]] }
  actualSeqLengthsQueryOptional: { type: ints, optional: true }
  actualSeqLengthsKeyOptional: { type: ints, optional: true }
  layoutOptional: { type: string, optional: true, const: false }
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  softmaxMaxOut:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    const: true
    dtypes: float32
    sizes: [[B, Nidx2, S1], [Nidx2, T1]]
    contiguous: true
  softmaxSumOut:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    const: true
    dtypes: float32
    sizes: [[B, Nidx2, S1], [Nidx2, T1]]
    contiguous: true
changes:
  9.0.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnDenseLightningIndexerSoftmaxLse.md:247,252: error conditions that are not rules yet'
