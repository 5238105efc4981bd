# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteGrad
summary: Computes the gradient of moeTokenPermute, by summing the copies of each token.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
extends: moePermutation
params:
  permutedOutputGrad: { type: tensor, dtypes: floats, sizes: { on('ascend-950'): [_, H], else: [_, H, ...] } }
  sortedIndices: { type: tensor, sizes: { on('ascend-950'): [Tokens * numTopk] } }
  numTopk: { type: int64, note: How many experts each token has. }
  paddedMode: bool
  out:
    type: tensor
    direction: out
    sizes: { on('ascend-950'): [Tokens, H] }
    defaultShape: '[floor(sortedIndices.numel / numTopk), permutedOutputGrad.shape[1]]'
    dtype: permutedOutputGrad.dtype
    contiguous: true
rules:
  - { use: 'equal(paddedMode, false)', products: ascend-950, first: true }
  - accept: out.empty
  - { use: positive(numTopk), status: 561002 }
  - { use: sizes, status: 561002 }
example: { permutedOutputGrad: 'float32[4, 8]', sortedIndices: 'int32[4]', numTopk: 2 }
changes:
  8.1.RC1:
    params:
      out: { const: true }
