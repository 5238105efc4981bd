# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupedBiasAddGradV2
summary: Sums a gradient over each group of rows, with the groups given by their ends or their sizes.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
extends: aclnnGroupedBiasAddGrad
params:
  gradY: tensor
  groupIdxOptional: { type: tensor, note: 'The groups, in the form that groupIdxType names.' }
  groupIdxType: { type: int64, default: 0, values: { cumulative: 0, counts: 1 } }
  out: { type: tensor, direction: out }
rules:
  - use: oneOf(groupIdxType, [0, 1])
