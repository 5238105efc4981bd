# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantConvolution
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 4..5, formats: [NCHW, NCDHW], dtypes: [int8, hifloat8, float8_e4m3fn] }
  weight: { type: tensor, rank: 4..5, formats: [NCHW, NCDHW], dtypes: [int8, hifloat8, float8_e4m3fn] }
  bias: { type: tensor, rank: 1, formats: public, dtypes: [floats, int32] }
  scale: { type: tensor, rank: 1, formats: public, dtypes: [float32, int64, uint64] }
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
    rank: 4..5
    formats: [NCHW, NCDHW]
    dtypes: [floats, hifloat8, float8_e4m3fn]
changes:
  8.5.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnQuantConvolution.md:123: the dtypes of offset'
