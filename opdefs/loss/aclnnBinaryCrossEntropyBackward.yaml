# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBinaryCrossEntropyBackward
summary: Computes the gradient of binaryCrossEntropy.
extends: binaryCrossEntropyBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: tensor
  self: tensor
  target: tensor
  weightOptional: { type: tensor, optional: true }
  reduction: int64
  out: { type: tensor, direction: out, defaultDtype: self.dtype }
rules:
  - { use: 'sameFormat(weightOptional, self)', first: true }
  - use: broadcastsTo(target, self.shape)
  - use: formatSuitsRank(out, out.rank)
