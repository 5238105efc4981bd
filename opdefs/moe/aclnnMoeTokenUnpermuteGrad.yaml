# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteGrad
summary: Computes the gradients of moeTokenUnpermute.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moePermutation
let:
  k: 'probsOptional === null ? 1 : probsOptional.shape[1]'
  weightedOn950: on('ascend-950') && probsOptional !== null
params:
  permuteTokens:
    type: tensor
    optional: true
    dtypes: floats
    dtype: unpermutedTokensGrad.dtype
    sizes: { weightedOn950: [Tokens * k, H] }
    note: The input of the forward pass, which the gradient of the weights needs.
  unpermutedTokensGrad: { type: tensor, dtypes: floats, sizes: [Tokens, H] }
  sortedIndices: { type: tensor, sizes: { on('ascend-950'): [Tokens * k] } }
  probsOptional: { type: tensor, optional: true, sizes: { on('ascend-950'): [Tokens, _] } }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  permutedTokensGradOut:
    type: tensor
    direction: out
    sizes: { on('ascend-950'): [Tokens * k, H] }
    defaultShape: 'permuteTokens === null ? [sortedIndices.numel, H] : permuteTokens.shape'
    dtype: unpermutedTokensGrad.dtype
    contiguous: true
  probsGradOut:
    type: tensor
    direction: out
    dtypes: floats
    sizes: { weightedOn950: [Tokens, k] }
    defaultShape: 'probsOptional === null ? [unpermutedTokensGrad.shape[0], 1] : probsOptional.shape'
    defaultDtype: 'probsOptional === null ? unpermutedTokensGrad.dtype : probsOptional.dtype'
    contiguous: true
    note: Holds nothing of use without probsOptional.
rules:
  - { use: 'equal(paddedMode, false)', products: ascend-950, first: true }
  - { use: present(permuteTokens), id: tokensOn950, products: ascend-950, first: true }
  - { use: present(permuteTokens), products: a2-a3, before: 9.1.0, first: true }
  - use: sameDtype(probsGradOut, probsOptional)
  - accept: permutedTokensGradOut.empty && probsGradOut.empty
  - { use: sizes, status: 561002 }
  - { use: notEmpty(unpermutedTokensGrad), products: a2-a3, status: 561002 }
  - { use: notEmpty(sortedIndices), products: a2-a3, status: 561002 }
  - { use: 'between(k, 1, 512)', products: a2-a3, status: 561002, breaks: { probsOptional: 'float32[2, 513]' } }
example: { permuteTokens: 'float32[4, 8]', unpermutedTokensGrad: 'float32[2, 8]', sortedIndices: 'int32[4]', probsOptional: 'float32[2, 2]' }
changes:
  8.1.RC1:
    params:
      permuteTokens: { cName: permutedTokens }
      permutedTokensGradOut: { const: true }
      probsGradOut: { const: true }
  9.1.0:
    params:
      permuteTokens: { cName: permuteTokensOptional }
