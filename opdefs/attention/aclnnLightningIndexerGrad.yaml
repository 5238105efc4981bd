# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLightningIndexerGrad
summary: Computes the gradients of the scores of the keys that lightningIndexer chose.
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  query:
    type: tensor
    formats: public
    dtypes: attentionHalves
    sizes: { by: inputLayout, BSND: [B, Sq, N, 128], TND: [Tq, N, 128] }
  key: { type: tensor, dtype: query.dtype, sizes: { by: inputLayout, BSND: [_, _, 1, _], TND: [_, 1, _] } }
  dy: { type: tensor, dtype: query.dtype, note: The gradient of the result. }
  sparseIndices: { type: tensor, dtypes: int32, note: The keys chosen for each token. }
  weights: { type: tensor, dtype: query.dtype, note: The weight of each query head in a token's score. }
  actualSeqQLenOptional:
    type: tensor
    optional: true
    dtypes: int32
    note: The length of each query sequence, or in layout TND the running totals.
  actualSeqKvLenOptional:
    type: tensor
    optional: true
    dtypes: int32
    note: The length of each key sequence, or in layout TND the running totals.
  headNum: { type: int64, default: 64, note: Ignored; the shape of query decides. }
  inputLayout:
    type: string
    const: false
    default: BSND
    values: [BSND, TND]
    note: The order of the axes, with B batch, S sequence, T all tokens, N heads and D head size.
  sparseMode: { type: int64, default: rightDownCausal, values: sparseMaskMode, note: The pattern of the mask. }
  preTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
  nextTokens: { type: int64, default: 9223372036854775807, note: Reserved. Keep the default. }
  deterministic: { type: bool, default: false, note: Whether to sum in a fixed order. }
  dqOut: { type: tensor, direction: out, const: true, defaultDtype: query.dtype, defaultShape: query.shape }
  dkOut: { type: tensor, direction: out, const: true, defaultDtype: query.dtype, defaultShape: key.shape }
  dweightsOut: { type: tensor, direction: out, const: true, defaultDtype: query.dtype, defaultShape: weights.shape }
rules:
  - accept: query.empty
  - { use: sizes, status: 561002 }
  - { use: "neededWhere(actualSeqQLenOptional, 'in layout TND')", when: inputLayout === 'TND' }
  - { use: "neededWhere(actualSeqKvLenOptional, 'in layout TND')", when: inputLayout === 'TND' }
  - { use: notEmpty(key), status: 561002 }
  - use: headsBetween(query, 1, 64)
  - require: dy.shape[-1] >= 1 && dy.shape[-1] <= 2048
    status: 561002
    message: dy has shape {dy.shape}, but its last size must be 1 to 2048
  - { use: 'oneOf(sparseMode, [0, 3])', status: 561002 }
  - use: resultFits(dqOut, query.shape, query.dtype)
  - use: resultFits(dkOut, key.shape, query.dtype)
  - use: resultFits(dweightsOut, weights.shape, query.dtype)
example:
  query: 'float16[1, 64, 128]'
  key: 'float16[16, 1, 128]'
  dy: 'float16[1, 64, 128]'
  sparseIndices: 'int32[1, 128]'
  weights: 'float16[1, 64]'
  actualSeqQLenOptional: 'int32[1]'
  actualSeqKvLenOptional: 'int32[1]'
  inputLayout: TND
changes:
  8.5.0:
    params:
      deterministic: { cName: determinstic }
