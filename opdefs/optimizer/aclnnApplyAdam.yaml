# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyAdam
summary: Takes one Adam step, with its settings in tensors of one element.
extends: adamWithTensorSettings
rename: { mRef: m, vRef: v }
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  varRef: { type: tensor, direction: inout }
  # The prototype and the page call these two inputs, but the kernel writes the new moments into them.
  m: { type: tensor, direction: inout, const: true, contiguous: true }
  v: { type: tensor, direction: inout, const: true, contiguous: true }
  beta1Power: { type: tensor, dtypes: float32 }
  beta2Power: { type: tensor, dtypes: float32 }
  lr: { type: tensor, dtypes: float32 }
  beta1: { type: tensor, dtypes: float32 }
  beta2: { type: tensor, dtypes: float32 }
  epsilon: { type: tensor, dtypes: float32 }
  grad: tensor
  useLocking: { type: bool, default: false, note: Guards the update with a lock. }
  useNesterov: { type: bool, default: false, note: Uses Nesterov momentum. }
rules:
  - use: optimizerNumber(epsilon)
