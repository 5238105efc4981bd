# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: blockAttentionForward
extends: blockAttention
let:
  precisions: '[0, 1]'
params:
  attentionOut: { type: tensor, direction: out, defaultShape: query.shape, defaultDtype: query.dtype }
rules:
  - use: oneOf(innerPrecise, precisions)
  - { use: sizes, status: 561103 }
  - { use: 'sameShape(value, key)', status: 561103 }
  - { use: 'sameShape(attentionOut, query)', status: 561103 }
  - { use: 'sameDtype(attentionOut, query)', when: attentionHalves.includes(query.dtype), status: 561103 }
  - { use: notEmpty(query), status: 561002 }
  - require: numKeyValueHeads === Nkv && Nkv > 0
    status: 561002
    message: numKeyValueHeads is {numKeyValueHeads}, but must be the number of heads of key, {Nkv}, and above 0
  - require: D === 64 || D === 128
    status: 561002
    message: heads have size {D}, but must have 64 or 128
  - require: blockShapeOptional[1] % 128 === 0
    status: 561002
    message: '{name(blockShapeOptional)} is {blockShapeOptional}, but a block of keys must be a multiple of 128'
  - require: innerPrecise !== 1
    when: query.dtype === bfloat16
    status: 561002
    message: innerPrecise is {innerPrecise}, which needs float16, but query is {query.dtype}
  - require: >-
      actualSeqLengthsOptional !== null && actualSeqLengthsKvOptional !== null
      && actualSeqLengthsKvOptional.length === sequences
    when: packed
    status: 561002
    message: >-
      layout {qInputLayout} needs actualSeqLengthsOptional and actualSeqLengthsKvOptional, with as many items each
  - require: sum(actualSeqLengthsOptional) === query.shape[0]
    when: packed
    status: 561002
    message: actualSeqLengthsOptional adds up to {sum(actualSeqLengthsOptional)}, but query has {query.shape[0]} tokens
  - require: sum(actualSeqLengthsKvOptional) === key.shape[0]
    when: packed
    status: 561002
    message: actualSeqLengthsKvOptional adds up to {sum(actualSeqLengthsKvOptional)}, but key has {key.shape[0]} tokens
