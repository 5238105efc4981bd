# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceScatterUpdate
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  data:
    type: tensor
    direction: inout
    rank: 2..8
    formats: public
    dtypes: { all: [floats, int8, int32], a2-a3: [+uint8], ascend-950: [+float8s, +uint8] }
  indices: { type: tensor, rank: 0..2, formats: public, dtypes: indices }
  updates:
    type: tensor
    rank: 2..8
    formats: public
    dtypes: { all: [floats, int8, int32], a2-a3: [+uint8], ascend-950: [+float8s, +uint8] }
  axis: int64
changes:
  8.1.RC1, 8.5.0:
    params:
      data: { dtypes: { a2-a3: [-uint8] } }
      updates: { dtypes: { a2-a3: [-uint8] } }
