# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnResize
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 4, formats: [NCHW, NHWC], dtypes: { all: [float32, float16], ascend-950: [+bfloat16] } }
  scales: floats
  mode: string
  out:
    type: tensor
    direction: out
    rank: 4
    formats: [NCHW, NHWC]
    dtypes: { all: [float32, float16], ascend-950: [+bfloat16] }
