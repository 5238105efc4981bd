# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGatherNd
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: [floats, indices, int8, uint8, bool], ascend-950: [+unsigned, +int16, +float64] }
  indices: { type: tensor, formats: public, dtypes: indices }
  negativeIndexSupport: bool
  out:
    type: tensor
    direction: out
    formats: public
    dtypes: { all: [floats, indices, int8, uint8, bool], ascend-950: [+unsigned, +int16, +float64] }
