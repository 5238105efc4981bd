# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedMatMulAlltoAllv
summary: Multiplies tokens by their experts' weights, and sends the products back to the ranks that the tokens came from.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-a3, ascend-950]
extends: allToAllMatmul
params:
  gmmX: { type: tensor, note: 'The tokens, sorted by expert.' }
  gmmWeight: { type: tensor, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
  sendCountsTensorOptional: { type: tensor, dtypes: { atlas-a3: any, ascend-950: indices } }
  recvCountsTensorOptional: { type: tensor, dtypes: { atlas-a3: any, ascend-950: indices } }
  mmXOptional: { type: tensor, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
  mmWeightOptional: { type: tensor, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
  group: string
  epWorldSize: int64
  sendCounts: ints
  recvCounts: ints
  transGmmWeight: bool
  transMmWeight: bool
  y: { type: tensor, direction: out, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
  mmYOptional: { type: tensor, direction: out, dtypes: { atlas-a3: any, ascend-950: [float16, bfloat16] } }
