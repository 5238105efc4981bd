# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool2dWithIndicesBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  gradOutput: { type: tensor, rank: 3..4, formats: public, dtypes: { all: float32, ascend-950: [+float16, +bfloat16] } }
  self: { type: tensor, rank: 3..4, formats: public, dtypes: { all: float32, ascend-950: [+float16, +bfloat16] } }
  indices: { type: tensor, rank: 3..4, formats: public, dtypes: { all: int32, ascend-950: [+int64] } }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  gradInput: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    params:
      gradInput: { dtypes: { a2-a3: [-float16, -bfloat16] } }
