# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteWithRoutingMap
summary: Copies each token to the experts that a mask names, and sorts the copies by expert.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
let:
  step: 'max(routingMap.shape[dropAndPad ? 1 : 0], 1)'
  rows: floor(numOutTokens / step) * step
params:
  tokens: { type: tensor, rank: 2, dtypes: floats }
  routingMap: { type: tensor, dtypes: [bool, int8], sizes: [Tokens, Experts], note: Which experts each token goes to. }
  probsOptional: { type: tensor, optional: true, dtypes: floats, sizes: [Tokens, Experts], note: The weights. }
  numOutTokens:
    type: int64
    note: The rows to produce, rounded down to a multiple of the tokens, or with dropAndPad of the experts.
  dropAndPad: { type: bool, default: false, note: Whether every expert gets the same number of rows. }
  permuteTokensOut: { type: tensor, direction: out, sizes: [rows, ...], defaultShape: 'withSize(tokens.shape, 0, rows)', dtype: tokens.dtype }
  permuteProbsOutOptional:
    type: tensor
    direction: out
    optional: true
    when: probsOptional !== null
    sizes: [rows, ...]
    defaultSizes: [rows]
    dtype: 'probsOptional === null ? tokens.dtype : probsOptional.dtype'
  sortedIndicesOut: { type: tensor, direction: out, dtypes: int32, defaultSizes: [rows] }
rules:
  - { use: present(permuteProbsOutOptional), when: probsOptional !== null, first: true, guard: true }
  - { use: present(probsOptional), when: permuteProbsOutOptional !== null, first: true, guard: true }
  - { dtypesOf: [tokens, probsOptional], rows: [[floats, tokens.dtype], [bfloat16, float32]] }
  - use: between(numOutTokens, 0, routingMap.numel)
  - require: max(Tokens, Experts) < 16777215
    breaks: { routingMap: 'bool[0, 16777215]', numOutTokens: 0 }
    message: routingMap has shape {routingMap.shape}, but its sizes must be below 16777215
  - accept: routingMap.empty
  - require: tokens.shape[0] === Tokens
    status: 561002
    message: tokens has {tokens.shape[0]} rows, but routingMap has {Tokens}
  - use: moeAtMost(floor(numOutTokens / Tokens), 512, 'experts for each token')
    when: '!dropAndPad'
    status: 561002
    breaks: { routingMap: 'bool[2, 513]', numOutTokens: 1026 }
  - use: moeAtMost(rows, 2 ** 24 - 2, 'choices')
    when: '!dropAndPad'
    status: 561002
    breaks: { tokens: 'float32[32768, 1]', routingMap: 'bool[32768, 512]', numOutTokens: 16777216 }
  - { use: 'moeCopiedTo(permuteTokensOut, [rows, tokens.shape[1]])', breaks: { permuteTokensOut: 'float32[4, 9]' } }
  - use: moeCopiedTo(sortedIndicesOut, [rows])
example: { tokens: 'float32[2, 8]', routingMap: 'bool[2, 4]', numOutTokens: 4 }
