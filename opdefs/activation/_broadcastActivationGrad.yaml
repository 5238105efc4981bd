# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The inputs are broadcast and promoted.
family: broadcastActivationGrad
let: { promoted: 'promote(gradOutput.dtype, self.dtype)' }
params:
  gradOutput: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true, note: The gradient of the forward result. }
  self: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true, note: The forward input. }
  gradInput: { type: tensor, direction: out, shape: 'broadcast(gradOutput.shape, self.shape)', defaultDtype: promoted }
rules:
  - use: broadcasts(self, gradOutput)
