# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMlaPreprocessV2
summary: Prepares the queries and caches of multi-head latent attention, and can also give the query before it is projected up.
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: mlaPreprocess
params:
  input: tensor
  gamma0: tensor
  beta0: tensor
  quantScale0: tensor
  quantOffset0: tensor
  wdqkv: tensor
  deScale0: tensor
  bias0: tensor
  gamma1: tensor
  beta1: tensor
  quantScale1: tensor
  quantOffset1: tensor
  wuq: tensor
  deScale1: tensor
  bias1: tensor
  gamma2: tensor
  cos: tensor
  sin: tensor
  wuk: tensor
  kvCache: tensor
  kvCacheRope: tensor
  slotMapping: tensor
  ctkvScale: tensor
  qNopeScale: tensor
  wdqDim: int64
  qRopeDim: int64
  kRopeDim: int64
  epsilon: double
  qRotaryCoeff: int64
  kRotaryCoeff: int64
  transposeWdq: bool
  transposeWuq: bool
  transposeWuk: bool
  cacheMode: int64
  quantMode: int64
  doRmsNorm: bool
  wdkvSplitCount: int64
  qDownOutFlag: { type: bool, default: true, note: Whether qDownOut is written. }
  qOut: { type: tensor, direction: out, const: true }
  kvCacheOut: { type: tensor, direction: inout, const: true }
  qRopeOut: { type: tensor, direction: out, const: true }
  krCacheOut: { type: tensor, direction: inout, const: true }
  qDownOut: { type: tensor, direction: out, defaultShape: '[input.shape[0], max(queryRank, 0)]', dtype: input.dtype, contiguous: true, const: true }
changes:
  8.5.0:
    params:
      qOut: { const: false }
      kvCacheOut: { const: false }
      qRopeOut: { const: false }
      krCacheOut: { const: false }
      qDownOut: { const: false }
