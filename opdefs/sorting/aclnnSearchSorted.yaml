# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSearchSorted
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  sortedSequence: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, float32, float16, float64] }
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, float32, float16, float64] }
  outInt32: bool
  right: bool
  sorter: { type: tensor, rank: 0..8, formats: public, dtypes: int64 }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: indices }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, a2-a3]
    params:
      outInt32: { const: true }
      right: { const: true }
