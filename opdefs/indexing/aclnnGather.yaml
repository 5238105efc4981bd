# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGather
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 0..8, dtypes: [reals, unsigned, bool] }
  dim: { type: int64, const: true }
  index: { type: tensor, rank: 0..8, dtypes: indices }
  out: { type: tensor, direction: out, rank: 0..8, dtypes: [reals, unsigned, bool] }
unread:
  - '8.5.0 aclnnGather.md:111: the dtypes of index'
