# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogicalOr
summary: Tests whether either element of each pair is non-zero, with broadcasting.
extends: logical
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  other: tensor
  out: { type: tensor, direction: out, dtypes: { all: [arithmeticDtypes], ascend-950: [+unsigned] } }
changes:
  8.5.0, 9.0.0:
    params:
      out: { dtypes: [-unsigned] }
