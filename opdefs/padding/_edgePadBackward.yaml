# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: edgePadBackward
params:
  gradOutput: { type: tensor, formats: public, dtype: self.dtype }
  self: { type: tensor, dtypes: padGradientDtypes, note: The input of the forward op. }
  padding: { type: ints, note: As given to the forward op. }
  gradInput: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: sameFormat(self, gradOutput)
  - use: sameFormat(gradInput, gradOutput)
  - use: length(padding, [2 * spatial])
  - use: paddedAxes(gradOutput, self, padding)
  - require: '!self.shape.slice(1).includes(0)'
    message: self has shape {self.shape}, but only a batch axis may be empty
  - require: '!self.empty && !gradOutput.empty'
    when: self.rank === spatial + 1
    id: unbatched
    message: self has shape {self.shape} and gradOutput has {gradOutput.shape}, but without a batch axis neither may be empty
