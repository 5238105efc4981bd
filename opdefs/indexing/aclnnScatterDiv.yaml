# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterDiv
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  varRef:
    type: tensor
    direction: inout
    rank: 1..8
    formats: public
    dtypes: [float32, float16, int8, int32, uint8]
  indices: { type: tensor, rank: 1..8, formats: public, dtypes: indices }
  updates: { type: tensor, rank: 1..8, formats: public, dtypes: [float32, float16, int8, int32, uint8] }
  useLocking: bool
