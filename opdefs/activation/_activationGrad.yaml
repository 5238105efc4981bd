# yaml-language-server: $schema=../opdef.schema.json
format: 1
# Both inputs and the result agree in shape and dtype.
family: activationGrad
params:
  gradOutput: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true, note: The gradient of the forward result. }
  self: { type: tensor, shape: gradOutput.shape, dtype: gradOutput.dtype, overwritable: true, note: The forward input. }
  gradInput: { type: tensor, direction: out, shape: gradOutput.shape, dtype: gradOutput.dtype }
