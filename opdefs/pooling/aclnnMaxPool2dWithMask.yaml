# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool2dWithMask
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: { all: float32, atlas-training: [+float16], a2-a3: [+float16, +bfloat16] }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  out:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: { all: float32, atlas-training: [+float16], a2-a3: [+float16, +bfloat16] }
  indices: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: int8 }
