# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIm2col
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self:
    type: tensor
    rank: 3..4
    formats: public
    dtypes: { all: floats, ascend-950: [+integers, +unsigned, +float64, +bool, +complex64, +complex32] }
  kernelSize: ints
  dilation: ints
  padding: ints
  stride: ints
  out:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: { all: floats, ascend-950: [+integers, +unsigned, +float64, +bool, +complex64, +complex32] }
