# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFloorDivide
summary: Divides self by other and rounds down, with broadcasting and promotion.
extends: binary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reals, bool], note: The dividend. }
  other: { type: tensor, dtypes: [reals, bool], note: The divisor. }
  out: { type: tensor, direction: out }
rules:
  - { use: 'holds(out, computed)', products: ascend-950 }
