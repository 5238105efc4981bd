# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteGrad
summary: Computes the gradient of moeTokenPermute, by summing the copies of each token.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moePermutation
params:
  permutedOutputGrad: { type: tensor, dtypes: floats }
  sortedIndices: tensor
  numTopk: { type: int64, note: How many experts each token has. }
  paddedMode: bool
  out:
    type: tensor
    direction: out
    defaultShape: '[floor(sortedIndices.numel / numTopk), permutedOutputGrad.shape[1]]'
    dtype: permutedOutputGrad.dtype
    contiguous: true
rules:
  - use: tilerRank(permutedOutputGrad, [2])
  - { use: positive(numTopk), status: 561002 }
changes:
  8.1.RC1:
    params:
      out: { const: true }
unread:
  - '9.1.0 aclnnMoeTokenPermuteGrad.md:93: the rank of sortedIndices'
