# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: cumulative
params:
  self: { type: tensor, rank: 0..8 }
  dim: { type: int64, note: The axis to run along. }
rules:
  - use: axis(dim, self)
