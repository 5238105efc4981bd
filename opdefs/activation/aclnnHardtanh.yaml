# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardtanh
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
  clipValueMin: { type: scalar, dtypes: { all: [reals, bool], 'atlas-training, atlas-inference': [+bfloat16] } }
  clipValueMax: { type: scalar, dtypes: { all: [reals, bool], 'atlas-training, atlas-inference': [+bfloat16] } }
  out:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes:
      all: reals
      atlas-training, atlas-inference: [+bfloat16]
changes:
  8.1.RC1, 8.5.0:
    params:
      clipValueMin: { dtypes: { atlas-a3: [-bool] } }
      clipValueMax: { dtypes: { atlas-a3: [-bool] } }
