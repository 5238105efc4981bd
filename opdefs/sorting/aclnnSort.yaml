# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSort
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 1..8
    formats: public
    dtypes:
      all: [integers, floats, bool]
      atlas-training, atlas-inference: [+unsigned, +bfloat16]
      ascend-950: [+unsigned]
  stable: bool
  dim: int64
  descending: bool
  valuesOut:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes:
      all: [integers, floats, bool]
      atlas-training, atlas-inference: [+unsigned, +float64, +bfloat16]
      a2-a3: [+float64]
      ascend-950: [+unsigned]
  indicesOut: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: int64 }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      valuesOut: { dtypes: { ascend-950: [-bool] } }
