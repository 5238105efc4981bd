# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaSelectedAttention
summary: Computes attention over the chosen blocks of keys, for training with native sparse attention.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: atlas-a2
extends: nsaTraining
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
  - use: tilerShape(topkIndices, [query.shape[0], key.shape[1], selectedBlockCount])
example: { topkIndices: 'int32[4, 1, 1]', actualSeqKvLenOptional: [64], selectedBlockSize: 64, selectedBlockCount: 1 }
