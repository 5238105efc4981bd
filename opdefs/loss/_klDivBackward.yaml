# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: klDivBackward
extends: klDiv
params:
  gradOutput: { type: tensor, rank: 0..8, dtypes: floats }
rules:
  - use: broadcasts(target, self)
  - use: broadcastsTo(gradOutput, broadcast(self.shape, target.shape))
