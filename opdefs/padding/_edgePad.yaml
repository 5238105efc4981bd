# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: edgePad
params:
  self: tensor
  padding: { type: ints, note: 'How much to add before and after each padded axis, last axis first.' }
  out: { type: tensor, direction: out, shape: 'paddedShape(self, padding)', dtype: self.dtype }
rules:
  - use: sameFormat(out, self)
  - use: length(padding, [2 * spatial])
  - require: '!self.shape.slice(1).includes(0)'
    message: self has shape {self.shape}, but only a batch axis may be empty
  - require: '!self.empty && !out.empty'
    when: self.rank === spatial + 1
    message: self has shape {self.shape} and out has {out.shape}, but without a batch axis neither may be empty
