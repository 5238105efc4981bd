# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnThnnFusedLstmCell
summary: Takes one step of a long short-term memory cell, from gates that are already multiplied out.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  inputGates:
    type: tensor
    dtypes: [float16, float32]
    shape: '[cx.shape[0], 4 * cx.shape[1]]'
    note: '[batch, 4 * hidden].'
  hiddenGates: { type: tensor, shape: inputGates.shape, dtype: inputGates.dtype }
  cx: { type: tensor, rank: 2, dtype: inputGates.dtype, note: The cell state. }
  inputBiasOptional: { type: tensor, optional: true, shape: '[inputGates.shape[1]]', dtype: inputGates.dtype }
  hiddenBiasOptional: { type: tensor, optional: true, shape: '[inputGates.shape[1]]', dtype: inputGates.dtype }
  hyOut: { type: tensor, direction: out, shape: cx.shape, dtype: inputGates.dtype }
  cyOut: { type: tensor, direction: out, shape: cx.shape, dtype: inputGates.dtype }
  storageOut:
    type: tensor
    direction: out
    shape: inputGates.shape
    dtype: inputGates.dtype
    note: The activated gates, which the backward op needs.
rules:
  - require: (inputBiasOptional === null) === (hiddenBiasOptional === null)
    message: inputBias and hiddenBias must be given together
    status: 161001
    first: true
  - { accept: inputGates.empty, first: true }
example:
  inputGates: float32[1, 8]
  hiddenGates: float32[1, 8]
  cx: float32[1, 2]
  inputBiasOptional: float32[8]
  hiddenBiasOptional: float32[8]
