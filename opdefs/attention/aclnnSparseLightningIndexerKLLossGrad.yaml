# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseLightningIndexerKLLossGrad
releases: [9.1.0]
products: a2-a3
params:
  q: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S1, N1, D], [T1, N1, D]] }
  k: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S2, N2, D], [T2, N2, D]] }
  w: { type: tensor, rank: 2..3, formats: public, dtypes: [float16, bfloat16], sizes: [[B, S1, N1], [T1, N1]] }
  sparseIndices: { type: tensor, rank: 3..4, formats: public, dtypes: int32, sizes: [[B, S1, N2, K], [T1, N2, K]] }
  attnSoftmaxL1Norm:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: float32
    sizes: [[B, S1, N2, K], [T1, N2, K]]
  cuSeqLensQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  cuSeqLensKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B + 1] }
  seqUsedQOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  seqUsedKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  cmpResidualKOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  metadataOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  layoutQ: { type: string, const: false }
  layoutK: { type: string, const: false }
  maskMode: int64
  cmpRatio: int64
  dq:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    shape: q.shape
    dtype: q.dtype
    contiguous: true
  dk:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    shape: k.shape
    dtype: k.dtype
    contiguous: true
  dw:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    shape: w.shape
    dtype: w.dtype
    contiguous: true
  softmaxOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: float32
    shape: attnSoftmaxL1Norm.shape
    contiguous: true
rules:
  - require: k.shape[-2] !== 0
    when: '!q.empty'
    status: 561002
    guard: true
    message: k has shape {k.shape}, but needs a head
unread:
  - '9.1.0 aclnnSparseLightningIndexerKLLossGrad.md:394,399: error conditions that are not rules yet'
