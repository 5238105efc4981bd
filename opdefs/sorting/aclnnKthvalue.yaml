# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnKthvalue
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: { all: [integers, floats], ascend-950: [+unsigned] } }
  k: int64
  dim: int64
  keepdim: bool
  valuesOut:
    type: tensor
    direction: out
    rank: 1..8
    formats: public
    dtypes: { all: [integers, floats], ascend-950: [+unsigned] }
  indicesOut: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: int64 }
