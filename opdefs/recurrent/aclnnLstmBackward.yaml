# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLstmBackward
summary: Computes the gradients of a long short-term memory network's input, first states and parameters.
extends: lstmLayers
rename: { batchSizes: batchSizesOptional }
without: [paramCount]
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
let:
  layout: 'input.rank === 3 ? NCL : ND'
params:
  input: tensor
  hx: { type: tensors, formats: NCL }
  params: { type: tensors, formats: ND }
  dy: { type: tensor, optional: true, dtype: input.dtype, note: The gradient of the output. }
  dh: { type: tensor, optional: true, formats: NCL, dtype: input.dtype, note: The gradient of the last hidden state. }
  dc: { type: tensor, optional: true, formats: NCL, dtype: input.dtype, note: The gradient of the last cell state. }
  i: { type: tensors, formats: NCL, note: From the forward op. }
  g: { type: tensors, formats: NCL, note: From the forward op. }
  f: { type: tensors, formats: NCL, note: From the forward op. }
  o: { type: tensors, formats: NCL, note: From the forward op. }
  h: { type: tensors, formats: NCL, note: From the forward op. }
  c: { type: tensors, formats: NCL, note: From the forward op. }
  tanhc: { type: tensors, formats: NCL, note: From the forward op. }
  batchSizesOptional: { type: tensor, optional: true }
  hasBias: bool
  numLayers: int64
  dropout: double
  train: { type: bool, note: Ignored. }
  bidirectional: bool
  batchFirst: bool
  outputMask: { type: bools, optional: true, note: Ignored. }
  dxOut: { type: tensor, direction: out, shape: input.shape, dtype: input.dtype }
  dhPrevOut: { type: tensor, direction: out, formats: NCL, shape: state, dtype: input.dtype }
  dcPrevOut: { type: tensor, direction: out, formats: NCL, shape: state, dtype: input.dtype }
  dparamsOut: { type: tensors, direction: out, formats: ND, shape: params.map((x) => x.shape), dtype: input.dtype }
rules:
  - require: >-
      hx.length === 2 && params.length === cells * perCell && dparamsOut.length === params.length && [i.length,
      g.length, f.length, o.length, h.length, c.length, tanhc.length] === repeat(cells, 7)
    message: hx needs 2 tensors, params and dparamsOut {cells * perCell}, and each list from the forward op {cells}
    status: 161001
    first: true
  - use: equal(dy.shape, sequence)
  - use: equal(dh.shape, state)
  - use: equal(dc.shape, state)
  - use: recurrentTensors(hx, 2, state, input.dtype)
  - use: recurrentTensors(i, cells, trace, input.dtype)
  - use: recurrentTensors(g, cells, trace, input.dtype)
  - use: recurrentTensors(f, cells, trace, input.dtype)
  - use: recurrentTensors(o, cells, trace, input.dtype)
  - use: recurrentTensors(h, cells, trace, input.dtype)
  - use: recurrentTensors(c, cells, trace, input.dtype)
  - use: recurrentTensors(tanhc, cells, trace, input.dtype)
  - use: equal(input.format, layout)
  - use: sameFormat(dy, input)
  - use: sameFormat(dxOut, input)
example:
  input: float32[2, 1, 3]
  hx: ['float32[1, 1, 2]', 'float32[1, 1, 2]']
  params: ['float32[8, 3]', 'float32[8, 2]']
  dy: float32[2, 1, 2]
  dh: float32[1, 1, 2]
  dc: float32[1, 1, 2]
  i: ['float32[2, 1, 2]']
  g: ['float32[2, 1, 2]']
  f: ['float32[2, 1, 2]']
  o: ['float32[2, 1, 2]']
  h: ['float32[2, 1, 2]']
  c: ['float32[2, 1, 2]']
  tanhc: ['float32[2, 1, 2]']
  batchSizesOptional: null
  hasBias: false
changes:
  9.2.0-beta.2:
    products: from-a2
