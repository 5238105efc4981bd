# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGRU
summary: Runs a gated recurrent network of one or more layers over sequences.
extends: recurrentLayers
rename: { bidirectional: bidirection }
releases: [9.2.0-beta.2]
products: a2-a3
let:
  gates: 3
params:
  input: { type: tensor, rank: 3 }
  params: tensors
  hx: { type: tensor, optional: true, dtype: input.dtype, note: The first hidden state; zeros if left out. }
  batchSizes: { type: tensor, optional: true, note: Not supported; leave it out. }
  hasBias: bool
  numLayers: int64
  dropout: double
  train: bool
  bidirection: bool
  batchFirst: bool
  output: { type: tensor, direction: out, shape: sequence, dtype: input.dtype, contiguous: true }
  hy: { type: tensor, direction: out, shape: state, dtype: input.dtype, contiguous: true }
  rOut:
    type: tensors
    direction: out
    optional: true
    when: train
    shape: repeat(trace, cells)
    dtype: input.dtype
    contiguous: true
  zOut:
    type: tensors
    direction: out
    optional: true
    when: train
    shape: repeat(trace, cells)
    dtype: input.dtype
    contiguous: true
  nOut:
    type: tensors
    direction: out
    optional: true
    when: train
    shape: repeat(trace, cells)
    dtype: input.dtype
    contiguous: true
  hnOut:
    type: tensors
    direction: out
    optional: true
    when: train
    shape: repeat(trace, cells)
    dtype: input.dtype
    contiguous: true
  hOut:
    type: tensors
    direction: out
    optional: true
    when: train
    shape: repeat(trace, cells)
    dtype: input.dtype
    contiguous: true
rules:
  - require: batchSizes === null
    message: batchSizes is not supported
    first: true
  - require: '!train || (rOut !== null && zOut !== null && nOut !== null && hnOut !== null && hOut !== null)'
    message: train needs every output
    status: 161001
    first: true
    breaks: { train: true, rOut: null }
  - use: equal(hx.shape, state)
example:
  input: float32[2, 1, 3]
  params: ['float32[6, 3]', 'float32[6, 2]']
  hx: float32[1, 1, 2]
  batchSizes: null
  hasBias: false
  train: true
