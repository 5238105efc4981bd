# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceRandomWithoutFromToTensor
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    const: true
    dtypes: [integers, floats, bool]
  seedTensor: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  offsetTensor: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  offset: int64
