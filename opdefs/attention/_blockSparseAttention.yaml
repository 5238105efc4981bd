# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: blockSparseAttention
extends: blockAttentionForward
products: from-a2
let:
  precisions: '[0, 1, 4]'
params:
  blockSparseMaskOptional:
    type: tensor
    dtypes: int8
    rank: 4
    note: '[B, N, query blocks, key blocks], with 1 where a block of queries sees a block of keys. It is required.'
  innerPrecise:
    type: int64
    values: { precise: 0, fast: 1, mixed: 4 }
    note: Ascend 950 takes only mixed, and the others all but that.
  softmaxLseFlag: { type: int64, default: 0, note: 1 produces softmaxLseOptional. }
  softmaxLseOptional:
    type: tensor
    direction: out
    when: softmaxLseFlag === 1
    dtypes: float32
    defaultShape: withSize(query.shape, -1, 1)
    note: The log of the sum of exponentials of each row of scores.
rules:
  - require: (innerPrecise === 4) === on('ascend-950')
    status: 561002
    message: "innerPrecise is {innerPrecise}, but this product takes {on('ascend-950') ? '4' : '0 or 1'}"
  - require: qInputLayout !== 'BSND'
    products: a2-a3
    status: 561002
    message: qInputLayout is {qInputLayout}, which only Ascend 950 has
  - { use: 'attentionPair(actualSeqLengthsOptional, actualSeqLengthsKvOptional)', status: 561002 }
  - require: actualSeqLengthsOptional.length === sequences && actualSeqLengthsKvOptional.length === sequences
    when: '!packed'
    status: 561002
    message: >-
      the lengths have {actualSeqLengthsOptional.length} and {actualSeqLengthsKvOptional.length} items, but there are
      {sequences} sequences
  - { use: 'length(blockShapeOptional, [2])', status: 561002 }
  - require: blockSparseMaskOptional !== null && blockSparseMaskOptional.shape.slice(0, 2) === [sequences, N]
    status: 561002
    message: >-
      blockSparseMaskOptional is {blockSparseMaskOptional}, but must be [{sequences}, {N}, query blocks, key blocks]
  - { use: "attentionOmits(attenMaskOptional, 'in this release')", status: 561002 }
  - { use: "attentionOmits(blockTableOptional, 'in this release')", status: 561002 }
  - { use: 'equal(blockSize, 0)', status: 561002 }
  - { use: 'equal(preTokens, 2147483647)', status: 561002 }
  - { use: 'equal(nextTokens, 2147483647)', status: 561002 }
  - { use: 'oneOf(softmaxLseFlag, [0, 1])', status: 561002 }
  - use: attentionNeeds(softmaxLseOptional, 'where softmaxLseFlag is 1')
    when: softmaxLseFlag === 1
    status: 561103
    guard: true
example:
  query: 'float16[2, 2, 16, 128]'
  key: 'float16[2, 2, 16, 128]'
  value: 'float16[2, 2, 16, 128]'
  blockSparseMaskOptional: 'int8[2, 2, 1, 1]'
  qInputLayout: BNSD
  kvInputLayout: BNSD
  numKeyValueHeads: 2
