# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConvDepthwise2d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 4, formats: NCHW, dtypes: [floats, hifloat8] }
  weight: { type: tensor, rank: 4, formats: NCHW, dtypes: [floats, hifloat8] }
  kernelSize: ints
  bias: { type: tensor, rank: 1, formats: public, dtypes: floats }
  stride: ints
  padding: ints
  dilation: ints
  out: { type: tensor, direction: out, rank: 4, formats: NCHW, dtypes: [floats, hifloat8] }
  cubeMathType: int8
