# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: recurrentLayers
let:
  directions: 'bidirectional ? 2 : 1'
  cells: numLayers * directions
  perCell: 'hasBias ? 4 : 2'
  steps: 'input.shape[batchFirst ? 1 : 0]'
  batch: 'input.shape[batchFirst ? 0 : 1]'
  hidden: floorDiv(params[0].shape[0], gates)
  state: '[cells, batch, hidden]'
  trace: '[steps, batch, hidden]'
  sequence: '[...input.shape.slice(0, -1), directions * hidden]'
  columns(at): 'at % perCell > 1 ? [] : [at % perCell === 1 ? hidden : at < perCell * directions ? input.shape[-1] : directions * hidden]'
params:
  input:
    type: tensor
    dtypes: [float16, float32]
    note: '[steps, batch, features], or with the first two swapped if batchFirst.'
  params:
    type: tensors
    note: For each layer and direction, the input and hidden weights, then their biases if hasBias.
  hasBias: { type: bool, default: true }
  numLayers: { type: int64, default: 1 }
  dropout: { type: double, default: 0, note: Ignored. }
  train: { type: bool, default: false, note: Also gives the gates and states that the backward op needs. }
  bidirectional: { type: bool, default: false }
  batchFirst: { type: bool, default: false }
rules:
  - id: paramCount
    require: numLayers > 0 && params.length === cells * perCell
    message: params has {params.length} tensors, but {numLayers} layers need {cells * perCell}
    param: params
  - require: params.every((x) => x.dtype === input.dtype)
    message: params are {params.map((x) => x.dtype)}, but input is {input.dtype}
  - id: paramShapes
    require: params.every((x, at) => x.shape === [gates * hidden, ...columns(at)])
    message: params have shapes {params.map((x) => x.shape)}, which do not fit {input.shape[-1]} features and a hidden size of {hidden}
    param: params
