# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: reduceAxes
let:
  reduced: reduce(self.shape, dim, keepDim)
params:
  self: { type: tensor, rank: 0..8 }
  dim: { type: ints, default: [], note: 'The axes to reduce; with none, all of them.' }
  keepDim: { type: bool, default: false, note: 'Whether reduced axes stay, with size 1.' }
  out: { type: tensor, direction: out, rank: 0..8 }
rules:
  - use: distinctAxes(dim, self)
