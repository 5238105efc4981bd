# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: xLogYWithScalar
extends: binaryWithScalar
params:
  self: { dtypes: [floats, integers, bool] }
  other: { dtypes: [reals, bool] }
  out: { defaultDtype: toFloat(result) }
rules:
  - use: holds(out, toFloat(result))
