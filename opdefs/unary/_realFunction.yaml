# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: realFunction
extends: unary
params:
  self: { dtypes: [reals, bool] }
  out: { dtypes: [floats, float64], defaultDtype: toFloat(self.dtype) }
