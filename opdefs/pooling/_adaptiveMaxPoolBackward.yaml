# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: adaptiveMaxPoolBackward
params:
  gradOutput: { type: tensor, dtype: self.dtype }
  self: { type: tensor, formats: public, dtypes: floats, note: The input of the forward op. }
  indices: { type: tensor, shape: gradOutput.shape, note: From the forward op. }
  gradInput: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: sameRank(gradOutput, self)
  - use: sameFormat(gradOutput, self)
  - use: sameFormat(indices, self)
  - use: sameFormat(gradInput, self)
