# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyAdamWV2
summary: Takes one AdamW step in place.
extends: [adamState, adamSettings]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  varRef: { type: tensor, direction: inout }
  mRef: { type: tensor, direction: inout, dtypes: floats }
  vRef: { type: tensor, direction: inout, dtypes: floats }
  maxGradNormOptionalRef:
    type: tensor
    direction: inout
    optional: true
    dtypes: floats
    shape: varRef.shape
    note: The largest mean square so far; needed with amsgrad.
  grad: { type: tensor, dtypes: floats }
  step: { type: tensor, dtypes: [float32, int64], note: The step count. }
  lr: float
  beta1: float
  beta2: float
  weightDecay: { type: float, default: 0.01 }
  eps: float
  amsgrad: bool
  maximize: bool
rules:
  - { use: present(maxGradNormOptionalRef), when: amsgrad, first: true }
  - use: optimizerNumber(step)
