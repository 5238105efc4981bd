# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermuteWithRoutingMapGrad
summary: Computes the gradients of moeTokenUnpermuteWithRoutingMap.
releases: [8.5.0, 9.0.0, 9.1.0]
products: from-a2
let:
  weighted: probsOptional !== null
params:
  unpermutedTokensGrad: { type: tensor, dtypes: floats, sizes: [Tokens, H] }
  outIndex: { type: tensor, dtypes: int32, sizes: [Rows], note: 'From the forward pass with dropAndPad, or else its sortedIndices.' }
  permuteTokenId: { type: tensor, dtypes: int32, sizes: [Rows], note: From the forward pass. }
  routingMapOptional: { type: tensor, optional: true, dtypes: [int8, bool], sizes: { weighted: [_, _] }, note: 'Which experts each token went to, [tokens, experts].' }
  permutedTokensOptional:
    type: tensor
    optional: true
    dtype: unpermutedTokensGrad.dtype
    sizes: { weighted: [_, _] }
    note: The input of the forward pass.
  probsOptional: { type: tensor, optional: true, dtypes: floats, sizes: [_, Experts], note: The weights. They need the two inputs before them. }
  dropAndPad: { type: bool, default: false, note: As in the forward pass. }
  restoreShapeOptional: { type: ints, optional: true, note: As in the forward pass. }
  permutedTokensGradOut: { type: tensor, direction: out, const: true, defaultSizes: [Rows, H], dtype: unpermutedTokensGrad.dtype, contiguous: true }
  probsGradOutOptional:
    type: tensor
    direction: out
    optional: true
    const: true
    when: weighted
    dtypes: floats
    defaultShape: 'probsOptional === null ? [0] : probsOptional.shape'
    defaultDtype: 'probsOptional === null ? unpermutedTokensGrad.dtype : probsOptional.dtype'
    contiguous: true
rules:
  - { dtypesOf: [unpermutedTokensGrad, probsOptional], rows: [[floats, unpermutedTokensGrad.dtype], [bfloat16, float32]] }
  - use: sameDtype(probsGradOutOptional, probsOptional)
  - accept: permutedTokensGradOut.empty && (probsGradOutOptional === null || probsGradOutOptional.empty)
  - { use: sizes, status: 561002 }
  - { use: "moeNeeds(routingMapOptional, 'with probsOptional')", when: weighted, status: 561002 }
  - { use: "moeNeeds(permutedTokensOptional, 'with probsOptional')", when: weighted, status: 561002 }
  - use: moeAtMost(floor(Rows / Experts), Tokens, 'rows for each expert')
    when: dropAndPad && Experts > 0
    status: 561002
    breaks: { dropAndPad: true, probsOptional: 'float32[2, 1]' }
  - use: moeAtMost(floor(Rows / Tokens), min(Experts, 512), 'experts for each token')
    when: '!dropAndPad'
    status: 561002
    breaks: { probsOptional: 'float32[2, 1]' }
example:
  unpermutedTokensGrad: 'float32[2, 8]'
  outIndex: 'int32[4]'
  permuteTokenId: 'int32[4]'
  routingMapOptional: 'bool[2, 4]'
  permutedTokensOptional: 'float32[4, 8]'
  probsOptional: 'float32[2, 4]'
