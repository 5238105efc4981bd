# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReflectionPad1d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 2..3
    formats: public
    dtypes: { all: [reals, bool], a2-a3: [+complexes], ascend-950: [+unsigned, +float8s, +complexes, +float8_e8m0] }
  padding: ints
  out:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    dtypes: { all: [reals, bool], a2-a3: [+complexes], ascend-950: [+unsigned, +float8s, +complexes, +float8_e8m0] }
