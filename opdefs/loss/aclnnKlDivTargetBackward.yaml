# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnKlDivTargetBackward
summary: Computes the gradient of klDiv with respect to target.
extends: klDivBackward
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, formats: public }
  self: { type: tensor, formats: public }
  target: { type: tensor, formats: public }
  reduction: int64
  logTarget: bool
  gradTarget: { type: tensor, direction: out, formats: public, shape: target.shape, dtype: target.dtype }
changes:
  9.0.0: { products: a2-a3 }
