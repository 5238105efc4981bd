# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRainFusionAttention
summary: Computes attention over the blocks of keys that a list names for each block of queries.
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: blockAttentionForward
rename: { blockShapeOptional: blockShape }
let:
  layouts: "['TND', 'BNSD']"
  # Lengths of another count are ignored.
  fits(lengths, x): lengths.length !== sequences || lengths.every((length) => length <= x.shape[2])
params:
  query: tensor
  key: tensor
  value: tensor
  selectIdx:
    type: tensor
    dtypes: int64
    note: '[query blocks, N, most key blocks]: the blocks of keys that each sees, in rising order and padded with -1.'
  selectNumIdx: { type: tensor, dtypes: int64, note: '[query blocks, N]: how many blocks of keys each sees.' }
  blockShape: ints
  attenMaskOptional: { type: tensor, optional: true }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  blockTableOptional: { type: tensor, optional: true }
  qInputLayout: { type: string, const: false, values: [TND, BNSD] }
  kvInputLayout: { type: string, const: false, values: [TND, BNSD] }
  numKeyValueHeads: int64
  maskType: int64
  scaleValue: double
  innerPrecise: { type: int64, default: precise, values: { precise: 0, fast: 1 }, note: Whether the softmax uses 32 or 16 bits. }
  blockSize: int64
  attentionOut: { type: tensor, direction: out, const: true }
  softmaxLseOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: 'false'
    dtypes: float32
    defaultShape: query.shape.slice(0, -1)
    note: Reserved. The library never writes it.
rules:
  - use: tilerRank(selectIdx, [3])
  - require: fits(actualSeqLengthsOptional, query)
    when: '!packed'
    status: 561002
    message: actualSeqLengthsOptional is {actualSeqLengthsOptional}, but query holds {query.shape[2]} tokens a sequence
  - require: fits(actualSeqLengthsKvOptional, key)
    when: '!packed'
    status: 561002
    message: actualSeqLengthsKvOptional is {actualSeqLengthsKvOptional}, but key holds {key.shape[2]} tokens a sequence
