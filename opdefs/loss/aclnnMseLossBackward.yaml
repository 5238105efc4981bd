# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMseLossBackward
summary: Computes the gradient of mseLoss.
extends: pointwiseLossBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  gradOutput: { type: tensor, dtype: self.dtype }
  self: tensor
  target: { type: tensor, dtype: self.dtype }
  reduction: int64
  out: { type: tensor, direction: out }
