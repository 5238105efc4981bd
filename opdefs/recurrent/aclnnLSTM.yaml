# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLSTM
summary: Runs a long short-term memory network of one or more layers over sequences. Only A2 and A3 have a kernel for it.
extends: lstmLayers
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
# The first two pass only an empty input, though the vendor's page lists them.
products: [atlas-training, atlas-inference, a2-a3]
params:
  input: tensor
  params: tensors
  hx: { type: tensors, optional: true }
  batchSizes: { type: tensor, optional: true }
  hasBias: bool
  numLayers: int64
  dropout: double
  train: bool
  bidirectional: bool
  batchFirst: bool
  output:
    type: tensor
    direction: out
    shape: 'batchSizes === null ? sequence : [steps, batch, directions * hidden]'
    dtype: input.dtype
  hy: { type: tensor, direction: out, shape: state, dtype: input.dtype }
  cy: { type: tensor, direction: out, shape: state, dtype: input.dtype }
  iOut:
    type: tensors
    direction: out
    optional: true
    when: train
    defaultShape: repeat(trace, cells)
    defaultDtype: input.dtype
  jOut:
    type: tensors
    direction: out
    optional: true
    when: train
    defaultShape: repeat(trace, cells)
    defaultDtype: input.dtype
  fOut:
    type: tensors
    direction: out
    optional: true
    when: train
    defaultShape: repeat(trace, cells)
    defaultDtype: input.dtype
  oOut:
    type: tensors
    direction: out
    optional: true
    when: train
    defaultShape: repeat(trace, cells)
    defaultDtype: input.dtype
  hOut:
    type: tensors
    direction: out
    optional: true
    when: train
    defaultShape: repeat(trace, cells)
    defaultDtype: input.dtype
  cOut:
    type: tensors
    direction: out
    optional: true
    when: train
    defaultShape: repeat(trace, cells)
    defaultDtype: input.dtype
  tanhCOut:
    type: tensors
    direction: out
    optional: true
    when: train
    defaultShape: repeat(trace, cells)
    defaultDtype: input.dtype
rules:
  - { accept: input.empty, first: true }
  - require: >-
      !train || (iOut !== null && jOut !== null && fOut !== null && oOut !== null && hOut !== null && cOut !== null &&
      tanhCOut !== null)
    message: train needs every output
    status: 161001
    first: true
    breaks: { train: true, iOut: null }
  - require: on('a2-a3')
    when: batchSizes === null && !input.empty
    param: input
    guard: true
    message: on this product the library has no kernel for an input that is not empty
  - require: on('a2-a3')
    when: batchSizes !== null
    id: packedKernel
    param: input
    status: 561103
    message: on this product the library has no kernel for an input that is not empty
  - { use: present(hx), when: batchSizes !== null && !input.empty, guard: true }
  - { use: positive(numLayers), when: '!input.empty', first: true, guard: true }
  - use: 'recurrentTensors(hx, hx.length === 0 ? 0 : 2, state, input.dtype)'
  - { use: 'recurrentTensors(iOut, cells, trace, input.dtype)', when: train }
  - { use: 'recurrentTensors(jOut, cells, trace, input.dtype)', when: train }
  - { use: 'recurrentTensors(fOut, cells, trace, input.dtype)', when: train }
  - { use: 'recurrentTensors(oOut, cells, trace, input.dtype)', when: train }
  - { use: 'recurrentTensors(hOut, cells, trace, input.dtype)', when: train }
  - { use: 'recurrentTensors(cOut, cells, trace, input.dtype)', when: train }
  - { use: 'recurrentTensors(tanhCOut, cells, trace, input.dtype)', when: train }
example:
  input: float32[2, 1, 3]
  params: ['float32[8, 3]', 'float32[8, 2]']
  hx: ['float32[1, 1, 2]', 'float32[1, 1, 2]']
  batchSizes: null
  hasBias: false
  train: true
changes:
  9.2.0-beta.2:
    products: servers
