# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGRUBackward
summary: Computes the gradients of a gated recurrent network's input, first state and parameters.
extends: recurrentLayers
rename: { bidirectional: bidirection }
without: [paramShapes]
releases: [9.2.0-beta.2]
products: a2-a3
let:
  gates: 3
  hidden: hx.shape[-1]
params:
  input: { type: tensor, rank: 3, formats: [ND, NCL] }
  params: { type: tensors, formats: [ND, NCL] }
  hx: { type: tensor, rank: 3, formats: [ND, NCL], shape: state, dtype: input.dtype, note: The first hidden state. }
  dy: { type: tensor, formats: [ND, NCL], shape: sequence, dtype: input.dtype, note: The gradient of the output. }
  dh:
    type: tensor
    formats: [ND, NCL]
    shape: state
    dtype: input.dtype
    note: The gradient of the last hidden state.
  r: { type: tensors, formats: [ND, NCL], note: From the forward op. }
  z: { type: tensors, formats: [ND, NCL], note: From the forward op. }
  n: { type: tensors, formats: [ND, NCL], note: From the forward op. }
  hn: { type: tensors, formats: [ND, NCL], note: From the forward op. }
  h: { type: tensors, formats: [ND, NCL], note: From the forward op. }
  batchSizes: { type: tensor, optional: true, note: Not supported; leave it out. }
  hasBias: bool
  numLayers: int64
  bidirection: bool
  batchFirst: bool
  dxOut: { type: tensor, direction: out, formats: [ND, NCL], shape: input.shape, dtype: input.dtype, contiguous: true }
  dhPrevOut: { type: tensor, direction: out, formats: [ND, NCL], shape: state, dtype: input.dtype, contiguous: true }
  dparamsOut:
    type: tensors
    direction: out
    formats: [ND, NCL]
    defaultShape: params.map((x) => x.shape)
    dtype: input.dtype
    contiguous: true
rules:
  - require: batchSizes === null
    message: batchSizes is not supported
  - use: notEmpty(input)
  - use: recurrentTensors(r, cells, trace, input.dtype)
  - use: recurrentTensors(z, cells, trace, input.dtype)
  - use: recurrentTensors(n, cells, trace, input.dtype)
  - use: recurrentTensors(hn, cells, trace, input.dtype)
  - use: recurrentTensors(h, cells, trace, input.dtype)
  - use: sameLength(dparamsOut, params)
example:
  input: float32[2, 1, 3]
  params: ['float32[6, 3]', 'float32[6, 2]']
  hx: float32[1, 1, 2]
  dy: float32[2, 1, 2]
  dh: float32[1, 1, 2]
  r: ['float32[2, 1, 2]']
  z: ['float32[2, 1, 2]']
  n: ['float32[2, 1, 2]']
  hn: ['float32[2, 1, 2]']
  h: ['float32[2, 1, 2]']
  batchSizes: null
  hasBias: false
