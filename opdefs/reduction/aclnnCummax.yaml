# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCummax
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes:
      all: [integers, float32, float16, float64, bool]
      atlas-training, atlas-a2: [+bfloat16]
  dim: int64
  valuesOut:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes:
      all: [integers, float32, float16, float64, bool]
      atlas-training, atlas-a2: [+bfloat16]
  indicesOut: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: indices }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { atlas-a3: [+bfloat16] } }
      valuesOut: { dtypes: { atlas-a3: [+bfloat16] } }
