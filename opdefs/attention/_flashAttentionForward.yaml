# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionForward
extends: flashAttention
let:
  nothingElseToFill: 'true'
  statistics: >-
    inputLayout === 'TND' ? [query.shape[0], headNum, 8]
    : inputLayout === 'SBH' ? [query.shape[1], headNum, query.shape[0], 8]
    : [query.shape[0], headNum, query.shape[inputLayout === 'BNSD' ? 2 : 1], 8]
  buildsBias: 'false'
  resultWidth: 'key.shape[-1] === 0 ? query.shape[-1] : floor((query.shape[-1] * value.shape[-1]) / key.shape[-1])'
params:
  realShiftOptional: { type: tensor, dtypes: floats, note: 'The position bias, [B or 1, N, Sq or 1, Skv].' }
  softmaxMaxOut:
    type: tensor
    direction: out
    dtypes: float32
    defaultShape: statistics
    note: The maximum of each row, repeated 8 times.
  softmaxSumOut:
    type: tensor
    direction: out
    dtypes: float32
    defaultShape: statistics
    note: The sum of each row, repeated 8 times.
  softmaxOutOut:
    type: tensor
    direction: out
    optional: true
    when: 'false'
    defaultShape: '[0]'
    defaultDtype: query.dtype
    note: Reserved; always null.
  attentionOutOut:
    type: tensor
    direction: out
    dtypes: floats
    defaultShape: withSize(query.shape, -1, resultWidth)
    defaultDtype: query.dtype
rules:
  - require: headDim <= 768
    param: query
    message: query has heads of size {headDim}, but 768 is the most
  - { use: 'sameDtype(realShiftOptional, query)', when: '!buildsBias' }
example:
  query: 'float16[1, 2, 4, 16]'
  key: 'float16[1, 2, 4, 16]'
  value: 'float16[1, 2, 4, 16]'
  headNum: 2
  inputLayout: BNSD
