# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterReduce
releases: [9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: float32 }
  dim: int64
  index: { type: tensor, rank: 0..8, formats: public, dtypes: indices }
  src: { type: tensor, rank: 0..8, formats: public, dtypes: float32 }
  reduce: int64
  includeSelf: bool
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: float32 }
