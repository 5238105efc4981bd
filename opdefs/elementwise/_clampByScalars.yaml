# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: clampByScalars
extends: unary
params:
  self: { dtypes: reals }
  out: { dtypes: reals, defaultDtype: result }
rules:
  - accept: self.empty
  - use: "holds(out, on('ascend-950') ? result : self.dtype)"
