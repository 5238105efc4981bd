# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: lstmLayers
extends: recurrentLayers
let:
  gates: 4
  steps: 'batchSizes === null ? input.shape[batchFirst ? 1 : 0] : batchSizes.numel'
  batch: 'batchSizes === null ? input.shape[batchFirst ? 0 : 1] : input.shape[0] / batchSizes.numel'
params:
  hx: { type: tensors, note: The first hidden and cell states. }
  batchSizes:
    type: tensor
    optional: true
    rank: 1
    dtypes: int64
    note: How many sequences reach each step. With it, input is [steps * batch, features].
rules:
  - require: 'input.rank === (batchSizes === null ? 3 : 2) && isWhole(batch)'
    when: '!input.empty'
    message: input has shape {input.shape}, but needs 3 axes, or with batchSizes 2 and the same number of rows for each step
    first: true
