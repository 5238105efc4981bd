# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteWithEpGrad
summary: Computes the gradients of moeTokenUnpermuteWithEp.
releases: [8.5.0, 9.0.0, 9.1.0]
extends: moePermutation
products: a2-a3
let:
  k: 'probsOptional === null ? topkNum : probsOptional.shape[1]'
  row(index): 'min(max(index < 0 ? index + Choices : index, 0), Choices)'
  held: 'rangeOptional === null ? Choices : row(rangeOptional[1]) - row(rangeOptional[0])'
params:
  unpermutedTokensGrad: { type: tensor, dtypes: floats, sizes: [Tokens, H] }
  sortedIndices: { type: tensor, sizes: [Choices] }
  permutedTokensOptional:
    type: tensor
    optional: true
    dtype: unpermutedTokensGrad.dtype
    note: The input of the forward pass, which the gradient of the weights needs.
  probsOptional: { type: tensor, optional: true, note: 'The weight of each choice, [tokens, k].' }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  rangeOptional: { type: ints, optional: true }
  topkNum: { type: int64, note: How many experts each token has. }
  permutedTokensGradOut:
    type: tensor
    direction: out
    const: true
    defaultShape: 'permutedTokensOptional === null ? [held, H] : permutedTokensOptional.shape'
    dtype: unpermutedTokensGrad.dtype
    contiguous: true
  probsGradOut:
    type: tensor
    direction: out
    const: true
    dtypes: floats
    defaultSizes: [Tokens, k]
    defaultDtype: 'probsOptional === null ? unpermutedTokensGrad.dtype : probsOptional.dtype'
    contiguous: true
    note: Holds nothing of use without probsOptional.
rules:
  - use: sameDtype(probsGradOut, probsOptional)
  - accept: permutedTokensGradOut.empty && probsGradOut.empty
  - { use: sizes, status: 561002 }
  - { use: notEmpty(unpermutedTokensGrad), status: 561002 }
  - { use: 'positive(permutedTokensOptional === null ? Choices : permutedTokensOptional.shape[0])', status: 561002 }
  - { use: 'between(k, 1, 512)', status: 561002, breaks: { topkNum: 513 } }
  - { use: 'length(rangeOptional, [2])', status: 561002 }
  - require: held >= 0
    param: rangeOptional
    status: 561002
    message: rangeOptional ends {-held} rows before it starts
    breaks: { rangeOptional: [3, 1] }
example: { unpermutedTokensGrad: 'float32[2, 8]', sortedIndices: 'int32[4]', permutedTokensOptional: 'float32[4, 8]', topkNum: 2 }
