# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantReduceScatter
summary: Sums quantized tensors over the ranks of a communicator, and leaves each rank a share of the rows as floats.
releases: [9.0.0, 9.1.0]
products: ascend-950
extends: quantizedSum
params:
  x: tensor
  scales: tensor
  group: string
  reduceOp: string
  output: { type: tensor, direction: out, note: '[tokens / ranks, hidden]. The published source of 9.1.0 reports success without writing it.' }
rules:
  - { use: 'ranksImplied(output, rows / output.shape[0], [2, 4, 8])', status: 561002 }
  - { use: 'fusedShape(output, [output.shape[0], hidden])', status: 561002 }
example:
  x: int8[2, 1024]
  scales: float32[2, 8]
  group: tp
  output: float16[1, 1024]
