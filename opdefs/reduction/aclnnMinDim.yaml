# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMinDim
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: { all: [floats, int64, bool], ascend-950: [+int32] } }
  dim: int64
  keepdim: bool
  out: { type: tensor, direction: out, formats: public, dtypes: { all: [floats, int64, bool], ascend-950: [+int32] } }
  indices: { type: tensor, direction: out, formats: public, dtypes: int32 }
unread:
  - '9.1.0 aclnnMinDim.md:110: the rank of out'
