# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBitwiseXorScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: { all: [integers, bool], ascend-950: [+unsigned] } }
  other: { type: scalar, dtypes: { all: [integers, bool], ascend-950: [+unsigned] } }
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: [reals, bool], ascend-950: [+unsigned, +complexes] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      self: { dtypes: { ascend-950: [-unsigned] } }
      other: { dtypes: { ascend-950: [-unsigned] } }
      out: { dtypes: { ascend-950: [-unsigned, -complexes] } }
