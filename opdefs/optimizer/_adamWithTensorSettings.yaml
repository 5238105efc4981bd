# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: adamWithTensorSettings
extends: adamState
params:
  mRef: { dtype: varRef.dtype }
  vRef: { dtype: varRef.dtype }
  grad: { dtype: varRef.dtype }
  beta1Power: { type: tensor, note: beta1 to the power of the step. }
  beta2Power: { type: tensor, note: beta2 to the power of the step. }
rules:
  - use: optimizerNumber(beta1Power)
  - use: optimizerNumber(beta2Power)
  - use: optimizerNumber(lr)
  - use: optimizerNumber(beta1)
  - use: optimizerNumber(beta2)
