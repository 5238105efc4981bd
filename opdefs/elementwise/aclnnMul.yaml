# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMul
summary: Multiplies self by other, with broadcasting and promotion.
extends: binary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: arithmeticDtypes }
  other: { type: tensor, dtypes: arithmeticDtypes }
  out: { type: tensor, direction: out, dtypes: arithmeticDtypes }
rules:
  - { use: 'holds(out, computed)', products: before-950 }
