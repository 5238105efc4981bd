# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: maxPool2dBackward
extends: maxPool2d
params:
  gradOutput: { type: tensor, dtype: self.dtype }
  self: { type: tensor, note: The input of the forward op. }
  indices: { type: tensor, rank: 3..4, formats: public, note: From the forward op. }
  gradInput: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: sameFormat(gradOutput, self)
  - use: sameFormat(gradInput, self)
  - require: gradOutput.shape === pooled
    message: gradOutput has shape {gradOutput.shape}, but pooling self gives {pooled}
