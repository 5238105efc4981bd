# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: division
params:
  self: { type: tensor, dtypes: arithmeticDtypes, formats: public, note: The dividend. }
  other: { dtypes: arithmeticDtypes, note: The divisor. }
  out: { type: tensor, direction: out, formats: public, defaultDtype: toFloat(result) }
