# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceBitwiseXorScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    dtypes: { all: [integers, bool], ascend-950: [+unsigned] }
  other: { type: scalar, dtypes: { all: [integers, bool], ascend-950: [+unsigned] } }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      selfRef: { dtypes: { ascend-950: [-unsigned] } }
      other: { dtypes: { ascend-950: [-unsigned] } }
