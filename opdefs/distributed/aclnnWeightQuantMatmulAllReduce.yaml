# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnWeightQuantMatmulAllReduce
summary: Multiplies a float matrix by a quantized one, and sums the product over the ranks of a communicator.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, atlas-a2, ascend-950]
extends: [allReduceAdd, antiquant]
params:
  x1: { type: tensor, dtypes: { all: float16, from-a2: [+bfloat16] } }
  x2: { type: tensor, dtypes: { all: [int8, int4], ascend-950: [+float8s] } }
  bias: tensor
  antiquantScale: tensor
  antiquantOffset: tensor
  x3: tensor
  group: string
  reduceOp: string
  commTurn: int64
  streamMode: int64
  antiquantGroupSize: int64
  output: { type: tensor, direction: out, const: true, dtype: x1.dtype }
rules:
  - require: bias.dtype === x1.dtype || (bias.dtype === float32 && x1.dtype === bfloat16 && isFloat(x2.dtype))
    message: bias is {bias.dtype}, but x1 is {x1.dtype}
unread:
  - '8.5.0 aclnnWeightQuantMatmulAllReduce.md:98: the dtypes of bias'
