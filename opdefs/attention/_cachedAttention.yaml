# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: cachedAttention
extends: inferenceAttention
params:
  key: { type: tensors, dtypes: [attentionHalves, int8], note: 'One tensor for the batch, or one for each sequence.' }
  value: { type: tensors, dtypes: [attentionHalves, int8], note: Arranged like key. }
rules:
  - require: key.length > 0 && value.length === key.length
    guard: true
    message: key has {key.length} tensors and value has {value.length}, but they need the same number, at least one
  - accept: query.empty
  - { use: positive(numHeads), status: 561002, guard: true }
  - use: oneOf(layout, layouts)
    param: inputLayout
    status: 561002
    message: inputLayout is {layout}, but must be one of {layouts}
  - { use: 'attentionLayoutFits(query, layout)', status: 561002 }
  - accept: values.empty
  - require: numKeyValueHeads >= 0 && numHeads % kvHeads === 0
    status: 561002
    message: numKeyValueHeads is {numKeyValueHeads}, which does not divide numHeads, {numHeads}
example: { query: 'float16[1, 1, 32]', key: ['float16[1, 16, 32]'], value: ['float16[1, 16, 32]'], numHeads: 2 }
