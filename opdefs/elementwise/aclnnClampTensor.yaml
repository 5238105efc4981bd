# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClampTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: reals
      atlas-training, atlas-inference: [+bfloat16]
  clipValueMin:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: [reals, bool]
      atlas-training, atlas-inference: [+bfloat16]
  clipValueMax:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: [reals, bool]
      atlas-training, atlas-inference: [+bfloat16]
  out:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes:
      all: reals
      atlas-training, atlas-inference: [+bfloat16]
