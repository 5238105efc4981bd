# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFatreluMul
summary: Zeroes the gate half where it is not above a threshold, and multiplies it by the other half.
extends: lastAxisGate
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  input: tensor
  threshold: { type: tensor, dtype: input.dtype, note: Holds one element. }
  out: { type: tensor, direction: out, const: true }
rules:
  - require: threshold.numel === 1
    status: 561002
    message: threshold has shape {threshold.shape}, but must hold one element
