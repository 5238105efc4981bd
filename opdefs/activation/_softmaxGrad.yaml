# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: softmaxGrad
params:
  gradOutput: { type: tensor, rank: 0..8, dtypes: floats, note: The gradient of the forward result. }
  output: { type: tensor, shape: gradOutput.shape, dtype: gradOutput.dtype, note: The forward result. }
  dim: int64
  out: { type: tensor, direction: out, shape: gradOutput.shape, defaultDtype: gradOutput.dtype }
rules:
  - { accept: gradOutput.empty || output.empty, first: true }
  - use: axis(dim, gradOutput)
