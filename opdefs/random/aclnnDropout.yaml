# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropout
summary: Zeroes random elements and scales the rest by 1 / (1 - p).
extends: dropout
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  input: tensor
  p: double
  train: { type: bool, default: true, note: 'If false, the input is copied unchanged.' }
  seed: int64
  offset: int64
  out: { type: tensor, direction: out }
  maskOut: { type: tensor, direction: out }
rules:
  - accept: input.empty
  - { use: 'receivesFormat(out, input)', when: '!train || p === 0 || p === 1' }
  - { use: 'dropoutMaskFlat(maskOut, p)', when: "train && !on('atlas-a2')" }
