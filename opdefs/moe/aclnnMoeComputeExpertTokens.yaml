# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeComputeExpertTokens
summary: Finds where the rows of each expert end in a sorted list of expert numbers.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  sortedExperts: { type: tensor, dtypes: int32, sizes: [Rows], note: 'The expert of each row, in ascending order.' }
  numExperts: int64
  out: { type: tensor, direction: out, const: true, dtypes: int32, sizes: [_], defaultSizes: [numExperts], contiguous: true }
rules:
  - { use: sizes, status: 561002 }
  - { use: 'between(numExperts, 1, 2048)', status: 561002 }
  - { use: "moeAtMost(Rows, 2 ** 24, 'rows')", status: 561002, breaks: { sortedExperts: 'int32[16777217]' } }
