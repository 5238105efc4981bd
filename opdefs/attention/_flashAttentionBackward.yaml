# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: flashAttentionBackward
extends: flashAttention
rename: { key: keyIn }
let:
  backward: 'true'
  nothingElseToFill: keyIn.empty && value.empty
  readsDropMask: keepProb < 1 || on('ascend-950')
  checksTile: sparseMode <= 4 || !on('ascend-950')
  checksStatistics: "!query.empty && !keyIn.empty && !(packed && on('ascend-950'))"
  leastOverlap: '0'
  # Some tilings ask only for enough elements.
  maskHasRoom: >-
    prod(attenMaskOptional.shape.slice(-2)) >= queryLength * keyLength
    && !(on('ascend-950') && (query.dtype === float32 || value.shape !== keyIn.shape))
  otherMaskFits: maskHasRoom
params:
  dy: { type: tensor, rank: 3.., dtypes: floats, note: The gradient of the result. }
  pseShiftOptional: { type: tensor, dtypes: floats, note: The position bias of the forward pass. }
  softmaxMaxOptional: { type: tensor, dtypes: float32, note: The row maxima from the forward pass. Always needed. }
  softmaxSumOptional: { type: tensor, dtypes: float32, note: The row sums from the forward pass. Always needed. }
  softmaxInOptional: { type: tensor, note: Reserved. Leave it out. }
  attentionInOptional: { type: tensor, rank: 3.., dtypes: floats, note: The result of the forward pass. }
  dqOut:
    type: tensor
    direction: out
    rank: 3..
    dtypes: floats
    shape: query.shape
    defaultDtype: query.dtype
  dkOut:
    type: tensor
    direction: out
    rank: 3..
    dtypes: floats
    shape: keyIn.shape
    defaultDtype: query.dtype
  dvOut:
    type: tensor
    direction: out
    rank: 3..
    dtypes: floats
    shape: value.shape
    defaultDtype: query.dtype
  dpseOut:
    type: tensor
    direction: out
    optional: true
    when: 'false'
    defaultShape: '[0]'
    defaultDtype: query.dtype
    note: Reserved; always null.
rules:
  - { use: 'sameDtype(dy, query)', when: bits(query.dtype) > 8 }
  - require: value.shape.slice(0, -1) === keyIn.shape.slice(0, -1)
    message: value has shape {value.shape}, but may differ from keyIn, {keyIn.shape}, only in its last size
  - require: dy.shape.slice(0, -1) === query.shape.slice(0, -1)
    message: dy has shape {dy.shape}, but may differ from query, {query.shape}, only in its last size
  - require: packed || keyIn.shape[batchAxis] === query.shape[batchAxis]
    id: batch
    message: keyIn has shape {keyIn.shape}, but needs the batch of query, {query.shape[batchAxis]}
  - use: sameShape(attentionInOptional, dy)
  - { use: 'sameDtype(dqOut, query)', since: 9.1.0 }
  - { use: 'sameDtype(dkOut, query)', since: 9.1.0 }
  - { use: 'sameDtype(dvOut, query)', since: 9.1.0 }
  - { use: "neededWhere(softmaxMaxOptional, 'in the backward pass')", when: '!query.empty && !keyIn.empty' }
  - { use: "neededWhere(softmaxSumOptional, 'in the backward pass')", when: '!query.empty && !keyIn.empty' }
  - { use: 'tilerShape(softmaxMaxOptional, statistics)', when: checksStatistics }
  - { use: 'tilerShape(softmaxSumOptional, statistics)', when: checksStatistics }
  - { use: 'sameDtype(attentionInOptional, query)', when: bits(query.dtype) > 8, status: 561002 }
  - { use: 'sameDtype(pseShiftOptional, query)', when: pseShiftOptional.rank > 0 && !buildsBias, status: 561002 }
  - use: neededWhere(dropMaskOptional, 'with a keepProb below 1')
    when: keepProb > 0 && keepProb < 1 && !query.empty && !keyIn.empty
    products: a2-a3
    id: dropMask
  - require: dpseOut.empty
    when: pseShiftOptional === null && dpseOut.dtype !== float32
    status: 161001
    message: dpseOut has shape {dpseOut.shape}, but must be left out or empty without a position bias
example:
  query: 'float16[1, 2, 4, 16]'
  keyIn: 'float16[1, 2, 4, 16]'
  value: 'float16[1, 2, 4, 16]'
  dy: 'float16[1, 2, 4, 16]'
  attentionInOptional: 'float16[1, 2, 4, 16]'
  headNum: 2
  inputLayout: BNSD
  softmaxMaxOptional: 'float32[1, 2, 4, 8]'
  softmaxSumOptional: 'float32[1, 2, 4, 8]'
