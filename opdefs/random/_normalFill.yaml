# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: normalFill
params:
  selfRef: { type: tensor, direction: inout, writeOnly: true, rank: 0..8, dtypes: [reals, bool] }
  mean: { type: float, default: 0 }
  std: { type: float, default: 1, note: The standard deviation. }
rules:
  # The library tests this among its null pointers.
  - { require: '!(std < 0)', first: true, status: 161001, message: 'std is {std}, but must not be negative' }
