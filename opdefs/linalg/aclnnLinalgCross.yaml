# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinalgCross
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes:
      all: [reals, complexes]
      atlas-inference, atlas-200i-a2: [+bfloat16]
  other:
    type: tensor
    rank: 0..8
    formats: public
    dtypes:
      all: [reals, complexes]
      atlas-inference, atlas-200i-a2: [+bfloat16]
  dim: int64
  out:
    type: tensor
    direction: out
    formats: public
    dtypes:
      all: [reals, complexes]
      atlas-inference, atlas-200i-a2: [+bfloat16]
