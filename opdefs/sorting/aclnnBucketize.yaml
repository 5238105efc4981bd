# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBucketize
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, floats] }
  boundaries: { type: tensor, rank: 1, formats: public, dtypes: [integers, floats] }
  outInt32: { type: bool, const: true }
  right: { type: bool, const: true }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: indices }
