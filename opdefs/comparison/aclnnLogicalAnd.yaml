# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogicalAnd
summary: Tests whether both elements of each pair are non-zero, with broadcasting.
extends: logical
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [+bfloat16] }
  other: { type: tensor, dtypes: [+bfloat16] }
  out: { type: tensor, direction: out }
