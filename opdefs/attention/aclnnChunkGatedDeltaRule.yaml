# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnChunkGatedDeltaRule
releases: [9.1.0]
products: a2-a3
params:
  query: { type: tensor, rank: 3, formats: public, dtypes: bfloat16, sizes: [T, Nk, Dk] }
  key: { type: tensor, rank: 3, formats: public, dtypes: bfloat16, sizes: [T, Nk, Dk] }
  value: { type: tensor, rank: 3, formats: public, dtypes: bfloat16, sizes: [T, Nv, Dv] }
  beta: { type: tensor, rank: 2, formats: public, dtypes: bfloat16, sizes: [T, Nv] }
  initialState: { type: tensor, rank: 4, formats: public, dtypes: bfloat16, sizes: [B, Nv, Dv, Dk] }
  actualSeqLengths: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  gOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [T, Nv] }
  scaleValue: float
  out:
    type: tensor
    direction: out
    rank: 3
    formats: public
    const: true
    dtypes: bfloat16
    sizes: [T, Nv, Dv]
    contiguous: true
  finalState:
    type: tensor
    direction: out
    rank: 4
    formats: public
    const: true
    dtypes: bfloat16
    sizes: [B, Nv, Dv, Dk]
    contiguous: true
unread:
  - '9.1.0 aclnnChunkGatedDeltaRule.md:229,234: error conditions that are not rules yet'
