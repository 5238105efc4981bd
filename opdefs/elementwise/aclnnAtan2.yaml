# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAtan2
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+integers, +float64, +bool, +bfloat16]
      a2-a3: [+integers, +float64, +bool]
  other:
    type: tensor
    rank: 0..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+integers, +float64, +bool, +bfloat16]
      a2-a3: [+integers, +float64, +bool]
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+float64, +bfloat16]
      a2-a3: [+float64]
changes:
  9.2.0-beta.2:
    params:
      self: { dtypes: { ascend-950: [+integers, +float64, +bool] } }
      other: { dtypes: { ascend-950: [+integers, +float64, +bool] } }
      out: { dtypes: { ascend-950: [+float64] } }
