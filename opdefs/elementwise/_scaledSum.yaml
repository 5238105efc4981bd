# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: scaledSum
params:
  self: { type: tensor, dtypes: arithmeticDtypes }
  alpha: { type: scalar, default: 1, note: Multiplies other. }
  out: { type: tensor, direction: out }
rules:
  - use: scales(alpha, computed)
  - use: holds(out, computed)
