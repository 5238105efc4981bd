# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantConvolutionWeightNz
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 5, formats: NCDHW, dtypes: int8 }
  weight: { type: tensor, rank: 4, formats: FRACTAL_Z_3D, dtypes: int8 }
  bias: { type: tensor, rank: 1, formats: public, dtypes: floats }
  scale: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  offset: tensor
  stride: ints
  padding: ints
  dilation: ints
  transposed: bool
  outputPadding: { type: ints, optional: true }
  groups: int64
  offsetx: int32
  roundMode: string
  output: { type: tensor, direction: out, rank: 5, formats: NCDHW, dtypes: [float16, bfloat16] }
changes:
  9.0.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnQuantConvolutionWeightNz.md:124: the dtypes of offset'
