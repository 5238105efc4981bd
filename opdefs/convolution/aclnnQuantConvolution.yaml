# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantConvolution
summary: Convolves 8-bit tensors over two or three axes, and scales each channel of the result.
extends: quantizedConvolution
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 4..5, dtypes: { all: int8, ascend-950: [+hifloat8, +float8_e4m3fn] } }
  weight: tensor
  bias: tensor
  scale: tensor
  offset: tensor
  stride: ints
  padding: ints
  dilation: ints
  transposed: bool
  outputPadding: { type: ints, optional: true }
  groups: int64
  offsetx: int32
  roundMode: string
  output:
    type: tensor
    direction: out
    dtypes: { all: [float16, bfloat16], ascend-950: [+float32, +hifloat8, +float8_e4m3fn] }
rules:
  - { use: 'equal(input.rank, 5)', products: a2-a3, first: true }
  - use: sameFormat(weight, input)
  - require: 'input.dtype === int8 ? bits(output.dtype) === 16 : bits(output.dtype) > 8 || output.dtype === input.dtype'
    message: output is {output.dtype}, which a convolution of {input.dtype} cannot give
    products: ascend-950
  - { use: present(roundMode), when: bits(output.dtype) === 8, products: ascend-950 }
  - use: "equal(roundMode, output.dtype === hifloat8 ? 'round' : 'rint')"
    when: bits(output.dtype) === 8
    products: ascend-950
changes:
  8.5.0:
    products: a2-a3
