# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceFillScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    dtypes: { all: [reals, complexes, bool], from-a2: [+unsigned] }
  value: { type: scalar, dtypes: { all: [reals, complexes, bool], from-a2: [+unsigned] } }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      selfRef: { dtypes: { from-a2: [-unsigned] } }
      value: { dtypes: { from-a2: [-unsigned] } }
