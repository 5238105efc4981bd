# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: singleLayerLstm
let:
  directions: 'bidirection ? 2 : 1'
  hidden: initH.shape[2]
params:
  x: { type: tensor, dtypes: float16, note: '[steps, batch, features].' }
  initH: { type: tensor, dtypes: float16, note: 'The first hidden state, [directions, batch, hidden].' }
  initC: { type: tensor, dtypes: float16, note: The first cell state. }
  wIh: { type: tensor, dtypes: float16, note: 'The input weights, [4 * hidden, features].' }
  wHh: { type: tensor, dtypes: float16, note: 'The hidden weights, [4 * hidden, hidden].' }
  bIhOptional: { type: tensor, optional: true, dtypes: float16 }
  bHhOptional: { type: tensor, optional: true, dtypes: float16 }
  wIhReverseOptional: { type: tensor, optional: true, dtypes: float16 }
  wHhReverseOptional: { type: tensor, optional: true, dtypes: float16 }
  bIhReverseOptional: { type: tensor, optional: true, dtypes: float16 }
  bHhReverseOptional: { type: tensor, optional: true, dtypes: float16 }
  numLayers: { type: int64, default: 1, note: Must be 1. }
  isbias: { type: bool, note: Whether the biases are used. }
  batchFirst: { type: bool, default: false, note: Must be false. }
  bidirection: { type: bool, default: false, note: 'Also runs backwards, with the reverse weights.' }
  yOut:
    type: tensor
    direction: out
    dtypes: float16
    defaultShape: '[...x.shape.slice(0, -1), directions * hidden]'
    contiguous: true
  outputHOut: { type: tensor, direction: out, dtypes: float16, defaultShape: '[directions, initH.shape[1], hidden]', contiguous: true }
  outputCOut: { type: tensor, direction: out, dtypes: float16, defaultShape: '[directions, initH.shape[1], hidden]', contiguous: true }
rules:
  - { use: 'equal(initH.rank, 3)', status: 561002 }
  - { use: 'sameShape(initC, initH)', status: 561002 }
  - { use: 'equal(wIh.shape, [4 * hidden, x.shape[-1]])', status: 561002 }
  - { use: 'equal(wHh.shape, [4 * hidden, hidden])', status: 561002 }
example:
  x: float16[2, 1, 3]
  initH: float16[1, 1, 2]
  initC: float16[1, 1, 2]
  wIh: float16[8, 3]
  wHh: float16[8, 2]
