# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaSelectedAttention
summary: Computes attention over the chosen blocks of keys, for training with native sparse attention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
extends: nsaTraining
let:
  statistics: '[query.shape[0], headNum, 8]'
params:
  query: tensor
  key: tensor
  value: tensor
  topkIndices: { type: tensor, nullStatus: 561103 }
  attenMaskOptional: { type: tensor, optional: true }
  actualSeqQLenOptional: { type: ints, nullStatus: 561103 }
  actualSeqKvLenOptional: { type: ints, nullStatus: 561103 }
  scaleValue: double
  headNum: int64
  inputLayout: { type: string, const: false }
  sparseMode: int64
  selectedBlockSize: int64
  selectedBlockCount: int64
  softmaxMaxOut: { type: tensor, direction: out, const: true }
  softmaxSumOut: { type: tensor, direction: out, const: true }
  attentionOut: { type: tensor, direction: out, const: true }
rules:
  - require: query.shape[2] <= 768
    message: query has heads of size {query.shape[2]}, but 768 is the most
  - use: attentionBlockSize(selectedBlockSize, 128)
  - { use: 'atMost(selectedBlockCount, 128)', status: 561002 }
  - { use: 'oneOf(sparseMode, [0, 2])', status: 561002 }
  - use: tilerRank(topkIndices, [3])
  - use: tilerSize(topkIndices, 2, selectedBlockCount)
  - require: actualSeqKvLenOptional.length === actualSeqQLenOptional.length && actualSeqQLenOptional.length <= 1024
    status: 561002
    message: actualSeqQLenOptional has {actualSeqQLenOptional.length} items and actualSeqKvLenOptional {actualSeqKvLenOptional.length}, but they need the same number, at most 1024
  - use: totalsFitTokens(actualSeqQLenOptional, query)
  - use: totalsFitTokens(actualSeqKvLenOptional, key)
  - require: headNum !== 0 && headNum % key.shape[1] === 0 && query.shape[1] >= key.shape[1]
    status: 561002
    message: headNum is {headNum} and query has {query.shape[1]} heads, but they must be a multiple of key's {key.shape[1]}
  - use: tilerRank(attenMaskOptional, [0, 2])
example:
  query: 'float16[4, 1, 192]'
  key: 'float16[64, 1, 192]'
  value: 'float16[64, 1, 128]'
  actualSeqQLenOptional: [4]
  headNum: 1
  topkIndices: 'int32[4, 1, 1]'
  actualSeqKvLenOptional: [64]
  selectedBlockSize: 64
  selectedBlockCount: 1
