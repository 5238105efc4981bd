# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: reduceAxis
let:
  reduced: reduce(self.shape, [dim], keepdim)
params:
  self: { type: tensor, rank: 0..8 }
  dim: { type: int64, note: The axis to reduce. }
  keepdim: { type: bool, default: false, note: 'Whether the reduced axis stays, with size 1.' }
rules:
  - use: axis(dim, self)
