# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRecurrentGatedDeltaRule
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  query: { type: tensor, rank: 3, formats: public, dtypes: bfloat16, sizes: [T, Nk, Dk] }
  key: { type: tensor, rank: 3, formats: public, dtypes: bfloat16, sizes: [T, Nk, Dk] }
  value: { type: tensor, rank: 3, formats: public, dtypes: bfloat16, sizes: [T, Nv, Dv] }
  beta: { type: tensor, rank: 2, formats: public, dtypes: bfloat16, sizes: [T, Nv] }
  stateRef:
    type: tensor
    direction: inout
    rank: 4
    formats: public
    dtypes: bfloat16
    sizes: [BlockNum, Nv, Dv, Dk]
    contiguous: true
  actualSeqLengths: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  ssmStateIndices: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [T] }
  g: { type: tensor, optional: true, rank: 2, formats: public, dtypes: float32, sizes: [T, Nv] }
  gk: { type: tensor, optional: true, rank: 3, formats: public, dtypes: float32, sizes: [T, Nv, Dk] }
  numAcceptedTokens: { type: tensor, rank: 1, formats: public, dtypes: int32, sizes: [B] }
  scaleValue: float
  out: { type: tensor, direction: out, rank: 3, formats: public, dtypes: bfloat16, sizes: [T, Nv, Dv] }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
unread:
  - '9.1.0 aclnnRecurrentGatedDeltaRule.md:260: error conditions that are not rules yet'
