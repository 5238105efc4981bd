# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRecurrentGatedDeltaRule
summary: Computes gated delta-rule linear attention for a few new tokens of each sequence, and stores the state after each token.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: gatedDeltaRule
let: { mostHeads: '256', widestHead: '512' }
params:
  query: tensor
  key: tensor
  value: tensor
  beta: tensor
  stateRef: { type: tensor, direction: inout, nullStatus: 161002, formats: public, dtypes: bfloat16, sizes: [Slots, Nv, Dv, Dk], contiguous: true }
  actualSeqLengths: { type: tensor, note: 'The length of each sequence, which is at most 8.' }
  ssmStateIndices: { type: tensor, nullStatus: 161002, dtypes: int32, sizes: [T], note: The slot of each token in stateRef. }
  g: tensor
  gk: { type: tensor, optional: true, dtypes: float32, sizes: [T, Nv, Dk], note: The logarithm of a further decay for each channel of the key. }
  numAcceptedTokens: { type: tensor, optional: true, dtypes: int32, sizes: [B], note: 'How many draft tokens each sequence accepted, which picks its first state.' }
  scaleValue: float
  out: { type: tensor, direction: out }
rules:
  - require: Slots >= T
    since: 9.1.0
    status: 561002
    message: stateRef has {Slots} slots, but there are {T} tokens
example: { query: 'bfloat16[2, 1, 16]', key: 'bfloat16[2, 1, 16]', value: 'bfloat16[2, 1, 16]', beta: 'bfloat16[2, 1]', actualSeqLengths: 'int32[1]', stateRef: 'bfloat16[2, 1, 16, 16]', ssmStateIndices: 'int32[2]' }
breaks:
  headSizes: { value: 'bfloat16[2, 1, 528]', stateRef: 'bfloat16[2, 1, 528, 16]' }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
