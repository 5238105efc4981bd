# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantAllReduce
summary: Sums quantized tensors over the ranks of a communicator, and gives every rank the result as floats.
releases: [9.0.0, 9.1.0]
products: ascend-950
extends: quantizedSum
params:
  x: tensor
  scales: tensor
  group: string
  reduceOp: string
  output: { type: tensor, direction: out, shape: x.shape, defaultDtype: bfloat16, note: The published source of 9.1.0 reports success without writing it. }
rules:
  - { use: output.shape, status: 561002 }
