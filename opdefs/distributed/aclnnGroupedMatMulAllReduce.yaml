# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatMulAllReduce
releases: [8.1.RC1]
params:
  x: { type: tensors, dtypes: [float16, bfloat16] }
  weight: { type: tensors, dtypes: [float16, bfloat16] }
  bias: { type: tensors, dtypes: [float16, bfloat16] }
  groupListOptional: { type: ints, optional: true }
  splitItem: int64
  group: { type: string, optional: true }
  reduceOp: { type: string, optional: true }
  commTurn: int64
  streamMode: int64
  y: { type: tensors, direction: out, const: true, dtypes: [float16, bfloat16] }
