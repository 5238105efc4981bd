# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeComputeExpertTokens
summary: Finds where the rows of each expert end in a sorted list of expert numbers.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  sortedExperts: { type: tensor, dtypes: int32, note: 'The expert of each row, in ascending order.' }
  numExperts: int64
  out: { type: tensor, direction: out, const: true, dtypes: int32, defaultShape: '[numExperts]', contiguous: true }
rules:
  - use: tilerRank(sortedExperts, [1])
  - { use: positive(numExperts), status: 561002 }
unread:
  - '9.1.0 aclnnMoeComputeExpertTokens.md:158,161: error conditions that are not rules yet'
