# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: pointwiseLoss
extends: loss
let:
  pointwise: broadcast(self.shape, target.shape)
  reduced: 'reduction === 0 ? pointwise : []'
params:
  self: { type: tensor, rank: 0..8, dtypes: floats, note: The prediction. }
  target: { type: tensor, rank: 0..8, dtypes: floats }
  out: { type: tensor, direction: out, defaultDtype: 'promoteTwo(self, target)' }
rules:
  - use: broadcasts(target, self)
