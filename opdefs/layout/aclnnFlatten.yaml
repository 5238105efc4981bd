# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFlatten
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self:
    type: tensor
    rank: 2..8
    formats: public
    dtypes: { all: [integers, unsigned, floats, bool], before-a2: [+bfloat16] }
  axis: int64
  out:
    type: tensor
    direction: out
    rank: 2
    formats: public
    dtypes: { all: [integers, unsigned, floats, bool], before-a2: [+bfloat16] }
