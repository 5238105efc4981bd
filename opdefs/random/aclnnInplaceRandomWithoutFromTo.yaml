# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceRandomWithoutFromTo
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
  seed: int64
  offset: int64
