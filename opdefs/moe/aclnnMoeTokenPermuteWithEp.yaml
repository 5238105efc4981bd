# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteWithEp
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  tokens: { type: tensor, rank: 2, formats: public, dtypes: floats, sizes: [NumTokens, HiddenSize] }
  indices: { type: tensor, rank: 1..2, formats: public, dtypes: indices }
  probsOptional: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: floats }
  rangeOptional: { type: ints, optional: true }
  numOutTokens: int64
  paddedMode: bool
  permuteTokensOut:
    type: tensor
    direction: out
    rank: 2
    formats: public
    const: true
    dtypes: floats
    contiguous: true
  sortedIndicesOut:
    type: tensor
    direction: out
    rank: 1
    formats: public
    const: true
    dtypes: int32
    contiguous: true
  permuteProbsOut:
    type: tensor
    direction: out
    rank: 1
    formats: public
    const: true
    dtypes: floats
    contiguous: true
unread:
  - '9.1.0 aclnnMoeTokenPermuteWithEp.md:241,246,249: error conditions that are not rules yet'
  - '8.5.0 aclnnMoeTokenPermuteWithEp.md:62: the dtypes of permuteTokensOut'
  - '8.5.0 aclnnMoeTokenPermuteWithEp.md:64: the dtypes of permuteProbsOut'
