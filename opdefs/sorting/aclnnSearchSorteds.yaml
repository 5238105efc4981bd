# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSearchSorteds
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  sortedSequence: { type: tensor, rank: 1, formats: public, dtypes: [integers, float32, float16, float64] }
  self: { type: scalar, dtypes: [integers, float32, float16, float64] }
  outInt32: { type: bool, const: true }
  right: { type: bool, const: true }
  sorter: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  out: { type: tensor, direction: out, formats: public, dtypes: indices }
unread:
  - '9.1.0 aclnnSearchSorteds.md:136: the rank of out'
