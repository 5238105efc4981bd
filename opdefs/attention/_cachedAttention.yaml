# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: cachedAttention
extends: inferenceAttention
let:
  takesTiledQuery: 'false'
  Bkv: 'key.length > 1 && keys.shape[0] !== B ? 1 : B'
  Tile: "plain || (on('ascend-950') && quantizedCache) ? 16 : 32"
  valueShapeFor(x): "withSize(x.shape, x.rank === 5 ? 2 : -1, (x.shape[x.rank === 5 ? 2 : -1] * Dv) / max(D, 1))"
  # The decoding kernel takes most paged caches as bare memory.
  checksCache: '!paged || !decodes || hasRope || keys.rank === 5'
params:
  key:
    type: tensors
    dtypes: [attentionHalves, int8]
    note: One tensor for the batch, or one for each sequence.
    sizes:
      paged && keys.rank === 5: [_, Nkv, D / Tile, blockSize, Tile / packing]
      paged && keys.rank === 4: [_, Nkv, blockSize, D / packing]
      paged: [_, blockSize, Nkv * D / packing]
      else:
        by: order
        BSH: [Bkv, _, Nkv * D / packing]
        BSND: [Bkv, _, Nkv, D / packing]
        BNSD: [Bkv, Nkv, _, D / packing]
        TND: [_, Nkv, D / packing]
        NTD, NSD: [Nkv, _, D / packing]
        else: any
  value: { type: tensors, dtypes: [attentionHalves, int8], note: Arranged like key. }
rules:
  - require: key.length > 0 && value.length === key.length
    guard: true
    message: key has {key.length} tensors and value has {value.length}, but they need the same number, at least one
  - require: key.length <= 256
    id: listLength
    message: key has {key.length} tensors, but a list takes at most 256
  - require: attentionOut.empty
    when: query.empty
    status: 561002
    message: query has shape {query.shape}, which is empty, but attentionOut has {attentionOut.shape}
  - accept: query.empty
  - { use: positive(numHeads), status: 561002, guard: true }
  - accept: takesTiledQuery
  - use: oneOf(layout, layouts)
    param: inputLayout
    status: 561002
    message: inputLayout is {layout}, but must be one of {layouts}
  - { use: 'attentionLayoutFits(query, layout)', status: 561002 }
  - accept: values.empty
  - require: numKeyValueHeads >= 0 && numHeads % Nkv === 0
    status: 561002
    message: numKeyValueHeads is {numKeyValueHeads}, which does not divide numHeads, {numHeads}
  - { use: query.sizes, status: 561002 }
  - require: values.dtype === keys.dtype
    status: 561002
    message: value is {values.dtype}, but key is {keys.dtype}
  - require: keys.dtype === query.dtype || (!quantizedQuery && !attentionHalves.includes(keys.dtype))
    status: 561002
    message: key is {keys.dtype}, but query is {query.dtype}; they may differ only where key alone is quantized
  # Tiling reads a tensor for each sequence, whatever the length of the list.
  - require: key.length >= B
    when: key.length > 1 && keys.shape[0] !== B && !paged && !packed && !keys.empty
    status: 561002
    guard: true
    message: key has {key.length} tensors, but needs one, or one for each of the {B} sequences
  - { use: positive(blockSize), when: paged, status: 561002 }
  - require: kvLengths !== null && (decodes || kvLengths.length > 0)
    when: paged
    status: 561002
    message: '{name(kvLengths)} is {kvLengths}, but is needed with a paged cache'
  - require: blockTable.rank === 2 && !blockTable.empty
    when: paged
    status: 561002
    message: '{name(blockTable)} has shape {blockTable.shape}, but must be [B, blocks] and not empty'
  - { use: key.sizes, when: checksCache, status: 561002 }
  - require: value[index].shape === valueShapeFor(part)
    for: part of key
    when: checksCache
    status: 561002
    message: >-
      value[{index}] has shape {value[index].shape}, but key[{index}] has {part.shape}; only their head sizes may differ
  - require: max(D, Dv) <= 512
    status: 561002
    message: query and value have heads of size {D} and {Dv}, but the most is 512
  - require: attentionOut.dtype === query.dtype || quantizedOut
    when: '!quantizedQuery'
    status: 561002
    message: attentionOut is {attentionOut.dtype}, but must be {query.dtype} like query, or quantized
example:
  query: 'float16[2, 2, 1, 128]'
  key: ['float16[2, 2, 16, 128]']
  value: ['float16[2, 2, 16, 128]']
  numHeads: 2
  inputLayout: BNSD
