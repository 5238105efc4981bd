# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: nsaTraining
extends: nsaAttention
let:
  statistics: withSize(query.shape, -1, 8)
params:
  query: { type: tensor, nullStatus: 561103 }
  key: { type: tensor, nullStatus: 561103 }
  value: { type: tensor, nullStatus: 561103 }
  softmaxMaxOut:
    type: tensor
    direction: out
    nullStatus: 561103
    dtypes: float32
    defaultShape: statistics
  softmaxSumOut:
    type: tensor
    direction: out
    nullStatus: 561103
    dtypes: float32
    defaultShape: statistics
  attentionOut:
    type: tensor
    direction: out
    nullStatus: 561103
    dtype: query.dtype
    defaultShape: withSize(query.shape, -1, value.shape[-1])
rules:
  - { accept: query.empty, first: true }
  - use: equal(inputLayout, 'TND')
  - use: attentionLayoutFits(query, 'TND')
  - use: attentionLayoutFits(key, 'TND')
  - use: attentionLayoutFits(value, 'TND')
  - require: key.shape[0] > 0 && key.shape[1] > 0 && value.shape[2] > 0
    message: key and value have shapes {key.shape} and {value.shape}, but must not be empty
  - require: key.shape[2] === query.shape[2] && value.shape[2] <= key.shape[2]
    id: headSizes
    message: query, key and value have shapes {query.shape}, {key.shape} and {value.shape}; the first two need one head size, and value no larger
  - use: resultFits(attentionOut, withSize(query.shape, -1, value.shape[-1]), attentionOut.dtype)
  - use: resultFits(softmaxMaxOut, statistics, float32)
  - use: resultFits(softmaxSumOut, statistics, float32)
