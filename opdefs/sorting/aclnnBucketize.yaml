# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBucketize
summary: Finds the bucket that each element falls into.
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  self: { type: tensor, rank: 0..8, dtypes: [floats, integers] }
  boundaries:
    type: tensor
    rank: 1
    dtypes: [floats, integers]
    note: The edges of the buckets, in ascending order.
  outInt32: { type: bool, const: true, default: false, note: Whether the result is int32 instead of int64. }
  right: { type: bool, const: true, default: false, note: Whether an element on an edge goes to the bucket after it. }
  out: { type: tensor, direction: out, shape: self.shape, dtype: 'outInt32 ? int32 : int64' }
