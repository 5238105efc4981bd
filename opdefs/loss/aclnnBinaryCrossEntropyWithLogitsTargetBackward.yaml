# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBinaryCrossEntropyWithLogitsTargetBackward
summary: Computes the gradient of binaryCrossEntropyWithLogits with respect to target.
extends: aclnnBinaryCrossEntropyWithLogitsBackward
rename: { out: gradTarget }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  gradOutput: tensor
  self: tensor
  target: tensor
  weightOptional: { type: tensor, optional: true }
  posWeightOptional: { type: tensor, optional: true }
  reduction: int64
  gradTarget: { type: tensor, direction: out }
