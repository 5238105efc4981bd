# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: geGluGrad
params:
  gradOutput: { type: tensor, dtypes: floats, note: The gradient of the forward result. }
  self: { type: tensor, dtype: gradOutput.dtype, note: The forward input. }
  gelu: { type: tensor, shape: gradOutput.shape, dtype: gradOutput.dtype, note: The forward op's outGelu. }
  dim: { type: int64, default: -1, note: The axis that was halved. }
  approximate: { type: int64, values: geluApproximation, default: tanh }
  gradInput: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: axis(dim, self)
  - use: gateSplits(self, dim)
  - use: gateHalfOf(gradOutput, self, dim)
  - use: between(approximate, 0, 1)
example: { gradOutput: 'float32[2, 2]', self: 'float32[2, 4]', gelu: 'float32[2, 2]', dim: -1 }
