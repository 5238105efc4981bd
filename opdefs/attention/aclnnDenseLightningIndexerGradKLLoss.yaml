# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDenseLightningIndexerGradKLLoss
summary: Computes the KL divergence between dense attention and an indexer's scores, and the indexer's gradients.
releases: [9.0.0, 9.1.0]
products: a2-a3
extends: indexerLoss
params:
  query: { type: tensor, sizes: { by: layout, BSND: [B, Sq, N, 128], TND: [Tq, N, 128] } }
  key: { type: tensor, sizes: { by: layout, BSND: [B, Skv, Nkv, 128], TND: [Tkv, Nkv, 128] } }
  queryIndex: tensor
  keyIndex: tensor
  weights: tensor
  softmaxMax: tensor
  softmaxSum: tensor
  softmaxMaxIndex:
    type: tensor
    dtypes: float32
    sizes: { by: layout, BSND: [B, 1, Sq, ...], TND: [1, Tq, ...] }
    note: From denseLightningIndexerSoftmaxLse.
  softmaxSumIndex:
    type: tensor
    dtypes: float32
    sizes: { by: layout, BSND: [B, 1, Sq, ...], TND: [1, Tq, ...] }
    note: From denseLightningIndexerSoftmaxLse.
  queryRope: { type: tensor, optional: true }
  keyRope: { type: tensor, optional: true }
  actualSeqLengthsQuery: { type: ints, optional: true }
  actualSeqLengthsKey: { type: ints, optional: true }
  scaleValue: double
  layout: { type: string, const: false }
  sparseMode: int64
  preTokens: int64
  nextTokens: int64
  dQueryIndex: { type: tensor, direction: out, const: true }
  dKeyIndex: { type: tensor, direction: out, const: true }
  dWeights: { type: tensor, direction: out, const: true }
  loss: { type: tensor, direction: out, const: true }
rules:
  - require: Nkv === N
    breaks: { query: 'float16[1, 64, 128]' }
    status: 561002
    message: key has {Nkv} heads, but needs as many as query, {N}
  - use: attentionPair(queryRope, keyRope)
example:
  query: 'float16[1, 32, 128]'
  key: 'float16[2, 32, 128]'
  queryIndex: 'float16[1, 8, 128]'
  keyIndex: 'float16[2, 1, 128]'
  weights: 'float16[1, 8]'
  softmaxMax: 'float32[32, 1, 1]'
  softmaxSum: 'float32[32, 1, 1]'
  softmaxMaxIndex: 'float32[1, 1]'
  softmaxSumIndex: 'float32[1, 1]'
  actualSeqLengthsQuery: [1]
  actualSeqLengthsKey: [2]
  layout: TND
breaks:
  tokens: { key: 'float16[0, 32, 128]', keyIndex: 'float16[0, 1, 128]' }
