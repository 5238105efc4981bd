# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSparseLightningIndexerGradKLLoss
summary: Computes the KL divergence between sparse attention and an indexer's scores, and the indexer's gradients.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: indexerLoss
rename: { preTokens: pre_tokens, nextTokens: next_tokens }
let:
  Nkv: '1'
params:
  query: { type: tensor, sizes: { by: layout, BSND: [B, Sq, N, 512], TND: [Tq, N, 512] } }
  key: { type: tensor, sizes: { by: layout, BSND: [B, Skv, 1, 512], TND: [Tkv, 1, 512] } }
  queryIndex: tensor
  keyIndex: tensor
  weights: tensor
  sparseIndices:
    type: tensor
    dtypes: int32
    sizes: { by: layout, BSND: [B, _, _, K], TND: [_, _, K] }
    note: The keys chosen for each token.
  softmaxMax: tensor
  softmaxSum: tensor
  queryRope: { type: tensor, nullStatus: 561002 }
  keyRope: { type: tensor, nullStatus: 561002 }
  actualSeqLengthsQuery: { type: ints, optional: true }
  actualSeqLengthsKey: { type: ints, optional: true }
  scaleValue: double
  layout: { type: string, const: false }
  sparseMode: int64
  pre_tokens: int64
  next_tokens: int64
  deterministic: { type: bool, default: false, note: Ignored; the setting of the process decides. }
  dQueryIndex: { type: tensor, direction: out, const: true }
  dKeyIndex: { type: tensor, direction: out, const: true }
  dWeights: { type: tensor, direction: out, const: true }
  loss: { type: tensor, direction: out, const: true }
rules:
  - { use: 'equal(sparseMode, 3)', status: 561002 }
  - require: '[32, 64, 128].includes(N) ? [8, 16, 32, 64].includes(Ni) : N === 48 && Ni === 24'
    products: ascend-950
    breaks: { queryIndex: 'float16[1, 24, 128]', weights: 'float16[1, 24]' }
    status: 561002
    message: query has {N} heads and queryIndex {Ni}, but they need 32, 64 or 128 with 8, 16, 32 or 64, or else 48 with 24
  - require: K <= 8192 && K % 1024 === 0
    status: 561002
    message: sparseIndices chooses {K} keys for each token, but must choose a multiple of 1024 up to 8192
  - { use: 'totalsFitTokens(actualSeqLengthsQuery, query)', when: packed }
  - { use: 'totalsFitTokens(actualSeqLengthsKey, key)', when: packed }
  - require: sum(lengthsFromTotals(actualSeqLengthsQuery)) === Tq && sum(lengthsFromTotals(actualSeqLengthsKey)) === Tkv
    products: ascend-950
    status: 561002
    message: the sequences end at {actualSeqLengthsQuery} and {actualSeqLengthsKey}, but must cover all {Tq} tokens of query and {Tkv} of key
  - { use: 'tilerShape(dQueryIndex, queryIndex.shape)', products: ascend-950 }
  - { use: 'tilerShape(dKeyIndex, keyIndex.shape)', products: ascend-950 }
  - { use: 'tilerShape(dWeights, weights.shape)', products: ascend-950 }
  - { use: 'tilerShape(loss, [1])', products: ascend-950 }
example:
  query: 'float16[1, 32, 512]'
  key: 'float16[2, 1, 512]'
  queryIndex: 'float16[1, 8, 128]'
  keyIndex: 'float16[2, 1, 128]'
  weights: 'float16[1, 8]'
  sparseIndices: 'int32[1, 1, 1024]'
  softmaxMax: 'float32[1, 1, 32]'
  softmaxSum: 'float32[1, 1, 32]'
  queryRope: 'float16[1, 32, 64]'
  keyRope: 'float16[2, 1, 64]'
  actualSeqLengthsQuery: [1]
  actualSeqLengthsKey: [2]
  layout: TND
breaks:
  tokens: { key: 'float16[0, 1, 512]', keyIndex: 'float16[0, 1, 128]', keyRope: 'float16[0, 1, 64]' }
changes:
  8.5.0:
    params:
      weights: { dtypes: { a2-a3: [-float32] } }
      dKeyIndex: { cName: dKeyKndex }
      dWeights: { dtypes: { a2-a3: [-float32] } }
