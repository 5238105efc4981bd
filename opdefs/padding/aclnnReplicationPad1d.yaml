# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReplicationPad1d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 2..3
    formats: public
    dtypes:
      all: [reals, complexes]
      atlas-training, atlas-inference: [+bfloat16]
      ascend-950: [+unsigned, +float8s, +bool, +float8_e8m0]
  padding: ints
  out:
    type: tensor
    direction: out
    rank: 2..3
    formats: public
    dtypes:
      all: [reals, complexes]
      atlas-training, atlas-inference: [+bfloat16]
      ascend-950: [+unsigned, +float8s, +bool, +float8_e8m0]
