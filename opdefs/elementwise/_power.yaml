# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: power
params:
  self: { dtypes: arithmeticDtypes, note: The base. }
  exponent: { dtypes: arithmeticDtypes }
  out: { type: tensor, direction: out }
rules:
  - use: notBothBool(self, exponent)
  - use: holds(out, promote(self.dtype, exponent.dtype))
