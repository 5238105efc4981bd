# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteWithEpGrad
summary: Computes the gradients of moeTokenPermuteWithEp, for the tokens and their weights.
releases: [8.5.0, 9.0.0, 9.1.0]
extends: moePermutation
products: a2-a3
let:
  tokens: floor(sortedIndices.numel / numTopk)
params:
  permutedTokensOutputGrad: { type: tensor, dtypes: floats, sizes: [_, H] }
  sortedIndices: tensor
  permutedProbsOutputGradOptional: { type: tensor, optional: true, dtype: permutedTokensOutputGrad.dtype, sizes: [_] }
  numTopk: { type: int64, note: How many experts each token has. }
  rangeOptional: { type: ints, optional: true }
  paddedMode: bool
  tokenGradOut: { type: tensor, direction: out, const: true, defaultSizes: [tokens, H], dtype: permutedTokensOutputGrad.dtype, contiguous: true }
  probsGradOut: { type: tensor, direction: out, const: true, defaultSizes: [tokens, numTopk], dtype: permutedTokensOutputGrad.dtype, contiguous: true }
rules:
  - accept: tokenGradOut.empty && probsGradOut.empty
  - { use: positive(numTopk), status: 561002 }
  - { use: sizes, status: 561002 }
example: { permutedTokensOutputGrad: 'float32[4, 8]', sortedIndices: 'int32[4]', numTopk: 2, rangeOptional: [0, 4] }
