# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseLightningIndexerGradKLLoss
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  query:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, DQuery], [T1, N1, DQuery]]
  key:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, N2, DQuery], [T2, N2, DQuery]]
  queryIndex:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, Nidx1, DQueryIndex], [T1, Nidx1, DQueryIndex]]
  keyIndex:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, Nidx2, DQueryIndex], [T2, Nidx2, DQueryIndex]]
  weights: { type: tensor, rank: 2..3, formats: public, dtypes: floats, sizes: [[B, S1, Nidx1], [T1, Nidx1]] }
  sparseIndices:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: int32
    sizes: [[B, S1, Nidx2, K], [T1, Nidx2, K]]
  softmaxMax: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N2, S1, G], [N2, T1, G]] }
  softmaxSum: { type: tensor, rank: 3..4, formats: public, dtypes: float32, sizes: [[B, N2, S1, G], [N2, T1, G]] }
  queryRope:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, N1, DRope], [T1, N1, DRope]]
  keyRope:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, N2, DRope], [T2, N2, DRope]]
  actualSeqLengthsQuery: ints
  actualSeqLengthsKey: ints
  scaleValue: double
  layout: { type: string, const: false }
  sparseMode: int64
  pre_tokens: int64
  next_tokens: int64
  deterministic: bool
  dQueryIndex:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [[B, S1, Nidx1, DQueryIndex], [T1, Nidx1, DQueryIndex]]
    contiguous: true
  dKeyIndex:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    sizes: [[B, S2, Nidx2, DQueryIndex], [T2, Nidx2, DQueryIndex]]
    contiguous: true
  dWeights:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    const: true
    dtypes: floats
    sizes: [[B, S1, Nidx1], [T1, Nidx1]]
    contiguous: true
  loss:
    type: tensor
    direction: out
    rank: 1
    formats: public
    const: true
    dtypes: float32
    sizes: [1]
    contiguous: true
changes:
  8.5.0:
    params:
      weights: { dtypes: { a2-a3: [-float32] } }
      dKeyIndex: { cName: dKeyKndex }
      dWeights: { dtypes: { a2-a3: [-float32] } }
unread:
  - '9.1.0 aclnnSparseLightningIndexerGradKLLoss.md:70: no entry for pre_tokens, next_tokens'
  - '9.1.0 aclnnSparseLightningIndexerGradKLLoss.md:415,420: error conditions that are not rules yet'
