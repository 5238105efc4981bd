# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftplusBackward
summary: Computes the gradient of softplus.
extends: mixedActivationGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  gradOutput: { type: tensor, dtypes: [+float64] }
  self: { type: tensor, dtypes: [reals, bool] }
  beta: { type: scalar, default: 1 }
  threshold: { type: scalar, default: 20, note: 'Where beta * self is above this, the slope is 1.' }
  gradInput: { type: tensor, direction: out, dtypes: [floats, float64] }
changes:
  9.2.0-beta.2: { products: [atlas-training, from-a2] }
