# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutV3
summary: Zeroes random elements and scales the rest by 1 / (1 - p), in one kernel.
extends: dropout
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  input: tensor
  optionalNoiseShape: { type: tensor, optional: true, contiguous: true, note: Reserved; must be left out. }
  p: double
  seed: int64
  offset: int64
  out: { type: tensor, direction: out }
  maskOut: { type: tensor, direction: out, contiguous: true }
rules:
  - require: optionalNoiseShape === null
    message: optionalNoiseShape is reserved, and must be left out
