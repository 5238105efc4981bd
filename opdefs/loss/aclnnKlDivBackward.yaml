# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnKlDivBackward
summary: Computes the gradient of klDiv with respect to self.
extends: klDivBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: tensor
  self: tensor
  target: tensor
  reduction: int64
  logTarget: bool
  out: { type: tensor, direction: out, dtypes: floats, shape: self.shape, defaultDtype: self.dtype }
