# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenUnpermute
summary: Undoes moeTokenPermute, and sums the copies of each token by weight.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, from-a2]
extends: moeUnpermuting
let:
  tokens: 'probsOptional === null ? sortedIndices.numel : probsOptional.shape[0]'
params:
  permutedTokens: tensor
  sortedIndices: { type: tensor, sizes: { on('ascend-950'): [_] } }
  probsOptional: { type: tensor, optional: true }
  paddedMode: bool
  restoreShapeOptional: { type: ints, optional: true }
  out: { type: tensor, direction: out, sizes: { on('ascend-950'): [tokens, H] } }
rules:
  - { use: 'equal(paddedMode, false)', products: ascend-950, first: true }
  - { use: 'multipleOf(H, 128)', products: atlas-inference, status: 561002 }
  - { use: 'atMost(H, 10240)', products: atlas-inference, status: 561002, breaks: { permutedTokens: 'float32[4, 10368]' } }
changes:
  8.1.RC1:
    params:
      out: { const: true }
