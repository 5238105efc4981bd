# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReflectionPad3d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self:
    type: tensor
    rank: 4..5
    formats: public
    dtypes: { all: [reals, bool], a2-a3: [+complexes], ascend-950: [+unsigned, +float8s, +complexes, +float8_e8m0] }
  padding: ints
  out:
    type: tensor
    direction: out
    rank: 4..5
    formats: public
    dtypes: { all: [reals, bool], a2-a3: [+complexes], ascend-950: [+unsigned, +float8s, +complexes, +float8_e8m0] }
