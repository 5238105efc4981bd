# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBinaryCrossEntropyWithLogits
summary: Computes the binary cross entropy between the sigmoid of self and target.
extends: loss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: floats, note: Logits. }
  target: { type: tensor, dtypes: floats, shape: self.shape }
  weightOptional: { type: tensor, optional: true, rank: 0..8, dtypes: [reals, bool], note: A factor on each element's loss. }
  posWeightOptional:
    type: tensor
    optional: true
    rank: 0..8
    dtypes: [reals, bool]
    note: A factor on the loss of positive examples.
  reduction: int64
  out: { type: tensor, direction: out, defaultShape: 'reduction === 0 ? self.shape : []', dtype: target.dtype }
rules:
  - use: out.dtype
  - { use: 'receivesShape(out, [])', when: 'reduction === 1 || (reduction === 2 && !self.empty)' }
  - accept: self.empty
  - use: broadcasts(weightOptional, target)
  - use: broadcasts(posWeightOptional, target)
  - { use: 'sameShape(out, self)', when: reduction === 0 }
