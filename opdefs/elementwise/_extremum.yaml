# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: extremum
extends: binary
params:
  self: { dtypes: [reals, bool] }
  other: { dtypes: [reals, bool] }
  out: { dtypes: [reals, bool] }
rules:
  - use: holds(out, computed)
