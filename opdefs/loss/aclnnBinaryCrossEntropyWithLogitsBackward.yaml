# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBinaryCrossEntropyWithLogitsBackward
summary: Computes the gradient of binaryCrossEntropyWithLogits with respect to self.
extends: binaryCrossEntropyBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: tensor
  self: tensor
  target: tensor
  weightOptional: { type: tensor, optional: true }
  posWeightOptional: { type: tensor, optional: true }
  reduction: int64
  out: { type: tensor, direction: out, dtype: target.dtype, defaultFormat: self.format }
rules:
  - { use: 'sameFormat(out, self)', first: true }
  - use: sameShape(target, self)
  - use: broadcastsTo(posWeightOptional, self.shape)
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
