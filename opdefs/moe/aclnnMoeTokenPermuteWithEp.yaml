# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeTokenPermuteWithEp
summary: Sorts copies of the tokens and their weights by expert, and keeps the rows of one expert-parallel rank.
releases: [8.5.0, 9.0.0, 9.1.0]
extends: moePermuting
products: a2-a3
without: [paddedOn950]
let:
  range: 'rangeOptional === null ? [0, numOutTokens] : rangeOptional'
  rows: 'range[1] > range[0] ? range[1] - range[0] : indices.numel + range[1] - range[0]'
params:
  tokens: tensor
  indices: tensor
  probsOptional: { type: tensor, optional: true, dtype: tokens.dtype, note: 'The weight of each choice, shaped like indices.' }
  rangeOptional: { type: ints, optional: true }
  numOutTokens: { type: int64, default: 0, note: 'Without rangeOptional, how many rows to keep; 0 keeps all.' }
  paddedMode: bool
  permuteTokensOut: { type: tensor, direction: out, const: true }
  sortedIndicesOut: { type: tensor, direction: out, const: true }
  permuteProbsOut:
    type: tensor
    direction: out
    const: true
    sizes: { probsOptional !== null: [rows] }
    defaultSizes: [rows]
    dtype: tokens.dtype
    contiguous: true
    note: The weight of each row. It holds nothing of use without probsOptional.
rules:
  - { use: 'length(rangeOptional, [2])', status: 561002 }
  - require: range.every((row) => row >= 0 && row <= indices.numel)
    id: range
    status: 561002
    message: the range of rows is {range}, but must lie within 0 to {indices.numel}
    breaks: { rangeOptional: [1, 5] }
  - { use: 'sameShape(probsOptional, indices)', status: 561002 }
