# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyAdamW
summary: Takes one AdamW step in place, with its settings in tensors of one element.
extends: adamWithTensorSettings
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  varRef: { type: tensor, direction: inout }
  mRef: { type: tensor, direction: inout }
  vRef: { type: tensor, direction: inout }
  beta1Power: { type: tensor, dtype: varRef.dtype }
  beta2Power: { type: tensor, dtype: varRef.dtype }
  lr: { type: tensor, dtype: varRef.dtype }
  weightDecay: { type: tensor, dtype: varRef.dtype }
  beta1: { type: tensor, dtype: varRef.dtype }
  beta2: { type: tensor, dtype: varRef.dtype }
  eps: { type: tensor, dtype: varRef.dtype }
  grad: tensor
  maxGradNormOptional:
    type: tensor
    optional: true
    shape: varRef.shape
    dtype: varRef.dtype
    note: The largest mean square so far; needed with amsgrad, and only read.
  amsgrad: { type: bool, default: false }
  maximize: { type: bool, default: false }
rules:
  - { use: present(maxGradNormOptional), when: amsgrad, first: true }
  - use: optimizerNumber(weightDecay)
  - use: optimizerNumber(eps)
changes:
  8.5.0:
    products: a2-a3
