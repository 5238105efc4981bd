# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionForward
extends: flashAttention
let:
  backward: 'false'
  nothingElseToFill: softmaxMaxOut.empty && softmaxSumOut.empty && attentionOutOut.empty
  readsDropMask: 'true'
  checksTile: 'true'
  leastOverlap: '1'
  otherMaskFits: 'false'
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
  - require: packed || key.shape[batchAxis] === query.shape[batchAxis]
    id: batch
    status: 561002
    message: key has shape {key.shape}, but needs the batch of query, {query.shape[batchAxis]}
  - { use: 'sameRank(value, key)', products: ascend-950, status: 561002 }
  - use: sameDtype(attentionOutOut, query)
  # A failed copy into an output is reported as a null pointer.
  - { use: 'tilerShape(softmaxMaxOut, statistics)', status: 161001 }
  - { use: 'tilerShape(softmaxSumOut, statistics)', status: 161001 }
  - { use: 'tilerShape(attentionOutOut, withSize(query.shape, -1, resultWidth))', status: 161001 }
example:
  query: 'float16[1, 2, 4, 16]'
  key: 'float16[1, 2, 4, 16]'
  value: 'float16[1, 2, 4, 16]'
  headNum: 2
  inputLayout: BNSD
