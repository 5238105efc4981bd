# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool2dWithMaskBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  gradOutput: { type: tensor, rank: 4, formats: NCHW, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  self: { type: tensor, rank: 4, formats: NCHW, dtypes: { all: floats, atlas-training: [+bfloat16] } }
  indices: { type: tensor, rank: 4, formats: NCHW, dtypes: int8 }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  gradInput:
    type: tensor
    direction: out
    rank: 4
    formats: NCHW
    dtypes: { all: floats, atlas-training: [+bfloat16] }
