# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: promptAttention
extends: inferenceAttention
let:
  values: value
params:
  key: { type: tensor, dtype: query.dtype }
  value: { type: tensor, dtype: query.dtype }
  nextTokens: { type: int64, default: 0 }
  inputLayout: { type: string, values: [BSH, BSND, BNSD, BNSD_BSND, TND, NSD, SH] }
rules:
  - { accept: query.empty, first: true }
  - require: 'attentionOut.dtype === query.dtype || attentionOut.dtype === (query.dtype === int8 ? float16 : int8)'
    message: attentionOut is {attentionOut.dtype}, which a {query.dtype} query cannot give
  - when: query.dtype === int8
    require: attenMask.dtype !== float16
    message: attenMask is {attenMask.dtype}, which an int8 query rules out
  - use: positive(numHeads)
  - use: sameRank(key, query)
  - use: sameRank(value, query)
  - use: oneOf(inputLayout, ['BSH', 'BSND', 'BNSD', 'BNSD_BSND', 'TND', 'NSD', 'SH'])
  - { use: 'attentionLayoutFits(query, inputLayout)', when: inputLayout !== 'BSH' || query.rank !== 4 }
  - require: queryHeadDim > 0 && max(queryHeadDim, valueHeadDim) <= 512
    when: inputLayout !== 'BSH' || query.rank !== 4
    param: query
    message: 'query and value have heads of size {queryHeadDim} and {valueHeadDim} (allowed: 1 to 512)'
  - when: attentionOut.dtype === int8
    require: queryHeadDim <= valueHeadDim
    param: attentionOut
    message: attentionOut cannot be int8 where value has smaller heads ({valueHeadDim}) than query ({queryHeadDim})
  - require: key.empty || (numKeyValueHeads >= 0 && numHeads % kvHeads === 0)
    param: numKeyValueHeads
    status: 561002
    message: numKeyValueHeads is {numKeyValueHeads}, which does not divide numHeads, {numHeads}
  - use: tilerShape(attentionOut, result)
    when: inputLayout !== 'BSH' && inputLayout !== 'SH' && inputLayout !== 'NSD'
    status: 161002
example:
  query: 'float16[1, 2, 4, 16]'
  key: 'float16[1, 2, 4, 16]'
  value: 'float16[1, 2, 4, 16]'
  numHeads: 2
  inputLayout: BNSD
