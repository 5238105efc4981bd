# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSquare
summary: Squares each element.
extends: unaryKeepingDtype
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  self: { type: tensor, dtypes: [floats, indices], formats: public }
  out: { type: tensor, direction: out }
rules:
  - use: sameFormat(out, self)
