# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseLightningIndexerKLLossGrad
summary: Computes the gradients of the KL divergence between attention and an indexer's scores of the chosen keys.
releases: [9.1.0]
products: a2-a3
extends: compressedIndexer
rename:
  cuSeqlensQOptional: cuSeqLensQOptional
  cuSeqlensKOptional: cuSeqLensKOptional
  sequsedQOptional: seqUsedQOptional
  sequsedKOptional: seqUsedKOptional
params:
  q:
    type: tensor
    formats: public
    dtypes: attentionHalves
    sizes: { by: layoutQ, BSND: [B, Sq, N, D], TND: [Tq, N, D] }
  k: { type: tensor, dtype: q.dtype, sizes: { by: layoutQ, BSND: [_, _, 1, D], TND: [_, 1, D] } }
  w:
    type: tensor
    dtypes: float32
    sizes: { by: layoutQ, BSND: [_, _, N], TND: [_, N] }
    note: The weight of each query head in a token's score.
  sparseIndices:
    type: tensor
    dtypes: int32
    note: The keys chosen for each token.
    sizes: { by: layoutQ, BSND: [_, _, 1, K], TND: [_, 1, K] }
  attnSoftmaxL1Norm:
    type: tensor
    dtypes: float32
    note: The attention on each chosen key, from sparseFlashMlaGrad.
    sizes: { by: layoutQ, BSND: [_, _, 1, K], TND: [_, 1, K] }
  cuSeqLensQOptional: { type: tensor, optional: true, sizes: { by: layoutQ, TND: [B + 1], else: any } }
  cuSeqLensKOptional: { type: tensor, optional: true, sizes: { by: layoutQ, TND: [B + 1], else: any } }
  seqUsedQOptional: { type: tensor, optional: true }
  seqUsedKOptional: { type: tensor, optional: true }
  cmpResidualKOptional: { type: tensor, optional: true }
  metadataOptional:
    type: tensor
    optional: true
    dtypes: int32
    note: The plan from sparseLightningIndexerKLLossGradMetadata.
  layoutQ: { type: string, const: false, default: TND }
  layoutK: { type: string, const: false, default: TND, values: [BSND, TND], note: The same as layoutQ. }
  maskMode: { type: int64, default: rightDownCausal }
  cmpRatio: int64
  dq: { type: tensor, direction: out, const: true, dtype: q.dtype, defaultShape: q.shape, contiguous: true }
  dk: { type: tensor, direction: out, const: true, dtype: q.dtype, defaultShape: k.shape, contiguous: true }
  dw: { type: tensor, direction: out, const: true, dtypes: float32, defaultShape: w.shape, contiguous: true }
  softmaxOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    defaultShape: attnSoftmaxL1Norm.shape
    contiguous: true
    note: The softmax of the indexer's scores.
rules:
  - require: k.shape[-2] !== 0
    when: '!q.empty'
    guard: true
    status: 561002
    message: k has shape {k.shape}, but needs a head
  - { use: 'oneOf(maskMode, [0, 3])', status: 561002 }
  - { use: 'between(cmpRatio, 1, 128)', status: 561002 }
  - { use: 'equal(layoutK, layoutQ)', status: 561002 }
  - { use: sizes, status: 561002 }
  - { use: "neededWhere(cuSeqLensQOptional, 'in layout TND')", when: layoutQ === 'TND' }
  - { use: "neededWhere(cuSeqLensKOptional, 'in layout TND')", when: layoutQ === 'TND' }
  - require: B > 0 && !q.empty
    status: 561002
    message: q has shape {q.shape} and {B} sequences, but must not be empty
  - { use: 'headCount(q, [8, 16, 32, 64])', breaks: { q: 'float16[1, 4, 128]', w: 'float32[1, 4]' } }
  - require: '[512, 1024, 2048].includes(K)'
    breaks: { sparseIndices: 'int32[1, 1, 4]', attnSoftmaxL1Norm: 'float32[1, 1, 4]' }
    status: 561002
    message: sparseIndices chooses {K} keys for each token, but must choose 512, 1024 or 2048
example:
  q: 'float16[1, 8, 128]'
  k: 'float16[16, 1, 128]'
  w: 'float32[1, 8]'
  sparseIndices: 'int32[1, 1, 512]'
  attnSoftmaxL1Norm: 'float32[1, 1, 512]'
  cuSeqLensQOptional: 'int32[2]'
  cuSeqLensKOptional: 'int32[2]'
