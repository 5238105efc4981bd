# yaml-language-server: $schema=../opdef.schema.json
# What PromptFlashAttention checks before tiling, and the shapes of its tensors.
format: 1
family: promptAttentionShapes
extends: inferenceAttention
let:
  keys: key
  values: value
  keyList: '[key]'
  packing: '1'
  quantizedCache: 'false'
  prompts: 'true'
  decodes: 'false'
  stepwise: 'false'
  # Modes 20 to 22 belong to another kernel, whose tensors may be tiled.
  tiledQuery: layout === 'BSH' && query.rank === 4 && query.shape[3] === 16
  tiled: tiledQuery || (sparseMode >= 20 && sparseMode <= 22)
  # What the early versions lack.
  actualSeqLengthsKv: 'null'
  deqScale1: 'null'
  quantScale1: 'null'
  deqScale2: 'null'
  quantScale2: 'null'
  quantOffset2: 'null'
  sparseMode: '0'
  innerPrecise: '1'
params:
  key:
    type: tensor
    dtype: query.dtype
    sizes:
      by: order
      BSH: [B, _, Nkv * D]
      BSND: [B, _, Nkv, D]
      BNSD: [B, Nkv, _, D]
      TND: [_, Nkv, D]
      NSD: [Nkv, _, D]
      else: any
  value: { type: tensor, dtype: query.dtype, note: 'Shaped like key, though its heads may be smaller.' }
  nextTokens: { type: int64, default: 0 }
  inputLayout: { type: string, values: [BSH, BSND, BNSD, BNSD_BSND, TND, NSD, SH] }
rules:
  - { accept: attentionOut.empty, first: true }
  - require: 'attentionOut.dtype === query.dtype || attentionOut.dtype === (query.dtype === int8 ? float16 : int8)'
    message: attentionOut is {attentionOut.dtype}, which a {query.dtype} query cannot give
  - when: query.dtype === int8
    require: attenMask.dtype !== float16
    message: attenMask is {attenMask.dtype}, which an int8 query rules out
  - use: positive(numHeads)
  - use: sameRank(key, query)
  - use: sameRank(value, query)
  - use: oneOf(inputLayout, ['BSH', 'BSND', 'BNSD', 'BNSD_BSND', 'TND', 'NSD', 'SH'])
  - { use: 'attentionLayoutFits(query, inputLayout)', when: '!tiledQuery' }
  - require: D > 0 && max(D, Dv) <= 512
    when: '!tiledQuery'
    param: query
    message: 'query and value have heads of size {D} and {Dv} (allowed: 1 to 512)'
  - when: attentionOut.dtype === int8
    require: D <= Dv
    param: attentionOut
    message: attentionOut cannot be int8 where value has smaller heads ({Dv}) than query ({D})
  - require: key.empty || (numKeyValueHeads >= 0 && numHeads % Nkv === 0)
    param: numKeyValueHeads
    status: 561002
    message: numKeyValueHeads is {numKeyValueHeads}, which does not divide numHeads, {numHeads}
  - { use: 'tilerShape(attentionOut, result)', when: '!tiled && !value.empty', status: 161002 }
  - accept: tiled || key.empty || value.empty
  - { use: sizes, status: 561002 }
  - require: value.shape.slice(0, -1) === key.shape.slice(0, -1) && Dv <= D
    status: 561002
    message: value has shape {value.shape}, but key has {key.shape}; value may differ only by smaller heads
example:
  query: 'float16[2, 2, 16, 128]'
  key: 'float16[2, 2, 16, 128]'
  value: 'float16[2, 2, 16, 128]'
  numHeads: 2
  inputLayout: BNSD
