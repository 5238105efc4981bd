# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnThresholdBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [floats, int8, int32, uint8], ascend-950: [+int64] }
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [floats, int8, int32, uint8], ascend-950: [+int64] }
  threshold: { type: scalar, dtypes: { all: [floats, int8, int32, uint8], ascend-950: [+int64] } }
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: [floats, int8, int32, uint8], ascend-950: [+int64] }
