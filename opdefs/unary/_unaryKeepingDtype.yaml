# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: unaryKeepingDtype
extends: unary
params:
  out: { dtype: self.dtype }
