# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantAllReduce
releases: [9.0.0, 9.1.0]
products: ascend-950
params:
  x: { type: tensor, dtypes: [float8s, int8], rank: 2..3, formats: public, sizes: [[Bs, H], [B, S, H]] }
  scales: { type: tensor, dtypes: [float32, float8_e8m0], rank: 2..4, formats: public }
  group: string
  reduceOp: { type: string, optional: true }
  output: { type: tensor, direction: out, dtypes: { all: floats, before-a2: [+bfloat16] }, rank: 2..3, formats: public, shape: x.shape }
unread:
  - '9.0.0 aclnnQuantAllReduce.md:188: error conditions that are not rules yet'
