# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest2d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 4
    formats: [NCHW, NHWC]
    dtypes: { all: [float16, uint8, float64], from-a2: [+float32, +bfloat16] }
  outputSize: ints
  out:
    type: tensor
    direction: out
    rank: 4
    formats: [NCHW, NHWC]
    dtypes: { all: [float16, uint8, float64], from-a2: [+float32, +bfloat16] }
