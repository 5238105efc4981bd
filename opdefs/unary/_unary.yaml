# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: unary
params:
  self: { type: tensor, rank: 0..8, overwritable: true }
  out: { type: tensor, direction: out, shape: self.shape }
