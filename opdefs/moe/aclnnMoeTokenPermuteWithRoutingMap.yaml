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
  tokens: { type: tensor, dtypes: floats }
  routingMap:
    type: tensor
    rank: 2
    dtypes: [bool, int8]
    note: Which experts each token goes to, [tokens, experts].
  probsOptional:
    type: tensor
    optional: true
    rank: 2
    dtype: tokens.dtype
    note: The weights, shaped like routingMap.
    dtypes: { a2-a3: any, ascend-950: floats }
  numOutTokens:
    type: int64
    note: The rows to produce, rounded down to a multiple of the tokens, or with dropAndPad of the experts.
  dropAndPad: { type: bool, default: false, note: Whether every expert gets the same number of rows. }
  permuteTokensOut:
    type: tensor
    direction: out
    defaultShape: withSize(tokens.shape, 0, rows)
    dtype: tokens.dtype
    dtypes: { a2-a3: any, ascend-950: floats }
  permuteProbsOutOptional:
    type: tensor
    direction: out
    optional: true
    when: probsOptional !== null
    defaultShape: '[rows]'
    dtype: tokens.dtype
    dtypes: { a2-a3: any, ascend-950: floats }
  sortedIndicesOut: { type: tensor, direction: out, dtypes: int32, defaultShape: '[rows]' }
rules:
  - { use: present(permuteProbsOutOptional), when: probsOptional !== null, first: true, guard: true }
  - use: between(numOutTokens, 0, routingMap.numel)
  - require: max(...routingMap.shape) < 16777215
    breaks: { routingMap: 'bool[0, 16777215]', numOutTokens: 0 }
    message: routingMap has shape {routingMap.shape}, but its sizes must be below 16777215
  - { use: 'tilerSize(permuteTokensOut, 0, rows)', status: 161002 }
  - { use: 'tilerSize(permuteProbsOutOptional, 0, rows)', status: 161002 }
example: { tokens: 'float32[2, 8]', routingMap: 'bool[2, 4]', numOutTokens: 4 }
unread:
  - '9.1.0 aclnnMoeTokenPermuteWithRoutingMap.md:278,281,284: error conditions that are not rules yet'
  - '8.5.0 aclnnMoeTokenPermuteWithRoutingMap.md:98: the dtypes of probsOptional'
  - '8.5.0 aclnnMoeTokenPermuteWithRoutingMap.md:101: the dtypes of permuteTokensOut'
  - '8.5.0 aclnnMoeTokenPermuteWithRoutingMap.md:103: the dtypes of permuteProbsOutOptional'
