# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnChunkGatedDeltaRule
summary: Computes gated delta-rule linear attention over whole sequences, and gives the state after each.
releases: [9.1.0]
products: a2-a3
extends: gatedDeltaRule
rename: { g: gOptional }
let: { mostHeads: '64', widestHead: '128' }
params:
  query: tensor
  key: tensor
  value: tensor
  beta: tensor
  initialState: { type: tensor, nullStatus: 161002, formats: public, dtypes: bfloat16, sizes: [B, Nv, Dv, Dk] }
  actualSeqLengths: tensor
  gOptional: tensor
  scaleValue: float
  out: { type: tensor, direction: out, const: true }
  finalState: { type: tensor, direction: out, const: true, nullStatus: 161002, dtypes: bfloat16, sizes: [B, Nv, Dv, Dk] }
rules:
  - { accept: out.empty && finalState.empty, first: true }
example: { query: 'bfloat16[2, 1, 16]', key: 'bfloat16[2, 1, 16]', value: 'bfloat16[2, 1, 16]', beta: 'bfloat16[2, 1]', actualSeqLengths: 'int32[1]', initialState: 'bfloat16[1, 1, 16, 16]' }
breaks:
  headSizes: { value: 'bfloat16[2, 1, 144]', initialState: 'bfloat16[1, 1, 144, 16]' }
