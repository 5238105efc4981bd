# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceFillScalar
summary: Sets every element to a value.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, writeOnly: true, rank: 0..8, dtypes: { all: [reals, bool, complexes], from-a2: [+unsigned] } }
  value: scalar
rules:
  - use: promotes(value, selfRef)
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      selfRef: { dtypes: [-unsigned] }
