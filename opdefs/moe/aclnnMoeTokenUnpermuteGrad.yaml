# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteGrad
summary: Computes the gradients of moeTokenUnpermute.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moePermutation
params:
  permuteTokens: { type: tensor, dtypes: floats, note: The input of the forward pass. }
  unpermutedTokensGrad: { type: tensor, dtype: permuteTokens.dtype }
  sortedIndices: tensor
  probsOptional: { type: tensor, optional: true }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  permutedTokensGradOut: { type: tensor, direction: out, defaultShape: permuteTokens.shape, dtype: permuteTokens.dtype, contiguous: true }
  probsGradOut:
    type: tensor
    direction: out
    defaultShape: 'probsOptional === null ? [unpermutedTokensGrad.shape[0], 1] : probsOptional.shape'
    defaultDtype: 'probsOptional === null ? permuteTokens.dtype : probsOptional.dtype'
    contiguous: true
    note: Holds nothing of use without probsOptional.
rules:
  - use: tilerRank(permuteTokens, [2])
  - use: tilerRank(unpermutedTokensGrad, [2])
  - use: tilerRank(sortedIndices, [1])
changes:
  8.1.RC1:
    params:
      permuteTokens: { cName: permutedTokens }
      permutedTokensGradOut: { const: true }
      probsGradOut: { const: true }
  9.1.0:
    params:
      permuteTokens: { cName: permuteTokensOptional }
unread:
  - '9.1.0: the vendor lets permuteTokens be null, and the rules do not yet'
