# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBilinear2dBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut:
    type: tensor
    rank: 4
    formats: [NCHW, NHWC]
    dtypes: { all: [float32, float16], ascend-950: [+bfloat16] }
  outputSize: ints
  inputSize: ints
  alignCorners: bool
  scalesH: double
  scalesW: double
  out:
    type: tensor
    direction: out
    rank: 4
    formats: [NCHW, NHWC]
    dtypes: { all: [float32, float16], ascend-950: [+bfloat16] }
