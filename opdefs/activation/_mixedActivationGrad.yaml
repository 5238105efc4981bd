# yaml-language-server: $schema=../opdef.schema.json
format: 1
# The inputs agree in shape, but may differ in dtype.
family: mixedActivationGrad
let: { promoted: 'promote(gradOutput.dtype, self.dtype)' }
params:
  gradOutput: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true, note: The gradient of the forward result. }
  self: { type: tensor, dtypes: floats, shape: gradOutput.shape, overwritable: true, note: The forward input. }
  gradInput: { type: tensor, direction: out, shape: gradOutput.shape, defaultDtype: promoted }
