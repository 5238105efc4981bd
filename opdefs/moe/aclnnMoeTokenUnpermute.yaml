# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermute
summary: Undoes moeTokenPermute, and sums the copies of each token by weight.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, from-a2]
extends: moePermutation
params:
  permutedTokens: { type: tensor, dtypes: floats }
  sortedIndices: tensor
  probsOptional: { type: tensor, optional: true }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  out:
    type: tensor
    direction: out
    defaultShape: '[probsOptional === null ? sortedIndices.numel : probsOptional.shape[0], permutedTokens.shape[1]]'
    dtype: permutedTokens.dtype
    contiguous: true
rules:
  - use: tilerRank(permutedTokens, [2])
  - use: tilerRank(probsOptional, [2])
changes:
  8.1.RC1:
    params:
      out: { const: true }
unread:
  - '9.1.0 aclnnMoeTokenUnpermute.md:211,216: error conditions that are not rules yet'
