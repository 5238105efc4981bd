# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: binaryCrossEntropyBackward
extends: loss
params:
  gradOutput: { type: tensor, rank: 0..8, dtypes: floats }
  self: { type: tensor, rank: 0..8, dtypes: floats, note: As given to the forward op. }
  target: { type: tensor, rank: 0..8, dtypes: floats }
  weightOptional: { type: tensor, optional: true, rank: 0..8, dtypes: floats, note: A factor on each element's loss. }
  posWeightOptional:
    type: tensor
    optional: true
    rank: 0..8
    dtypes: floats
    note: A factor on the loss of positive examples.
  out: { type: tensor, direction: out, rank: 0..8, dtypes: floats, shape: self.shape }
rules:
  - use: sameFormat(target, self)
  - accept: self.empty
  - use: out.shape
  - use: broadcastsTo(gradOutput, self.shape)
  - use: broadcastsTo(weightOptional, self.shape)
