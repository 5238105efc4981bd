# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: { all: float16, a2-a3: [+float32], ascend-950: [+integers, +float32, +uint16, +bfloat16] }
  kernelShape: ints
  strides: ints
  autoPad: { type: int64, const: true }
  pads: ints
  dilations: ints
  ceilMode: { type: int64, const: true }
  out:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    dtypes: { all: float16, a2-a3: [+float32], ascend-950: [+integers, +float32, +uint16, +bfloat16] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 3 }
