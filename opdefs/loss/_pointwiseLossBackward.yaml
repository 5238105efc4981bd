# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: pointwiseLossBackward
extends: loss
let:
  computed: promote(gradOutput.dtype, self.dtype, target.dtype)
params:
  gradOutput: { type: tensor, rank: 0..8, dtypes: floats }
  self: { type: tensor, rank: 0..8, dtypes: floats, note: The prediction. }
  target: { type: tensor, rank: 0..8, dtypes: floats }
  out:
    type: tensor
    direction: out
    dtypes: floats
    shape: broadcast(gradOutput.shape, self.shape, target.shape)
    defaultDtype: computed
rules:
  - use: broadcastsWithBoth(gradOutput, self, target)
