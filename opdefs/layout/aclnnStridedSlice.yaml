# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnStridedSlice
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: [integers, unsigned, float8s, floats, bool, complex64, complex32]
  begin: ints
  end: ints
  strides: ints
  beginMask: int64
  endMask: int64
  ellipsisMask: int64
  newAxisMask: int64
  shrinkAxisMask: int64
  out:
    type: tensor
    direction: out
    formats: public
    dtypes: [integers, unsigned, float8s, floats, bool, complex64, complex32]
