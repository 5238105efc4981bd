# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRouting
summary: Sums the weighted results of each token's experts, with their biases and up to two residuals.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  expandedX: { type: tensor, dtypes: floats, note: 'The results of the experts, [tokens × k, H].' }
  x1: { type: tensor, dtype: expandedX.dtype, note: 'A residual, [tokens, H].' }
  x2Optional: { type: tensor, optional: true, dtype: expandedX.dtype, note: A second residual. }
  bias: { type: tensor, dtype: expandedX.dtype, note: One row for each expert. }
  scales: { type: tensor, dtype: expandedX.dtype, note: 'The weight of each choice, [tokens, k].' }
  expandedRowIdx: { type: tensor, dtypes: int32, note: The row of expandedX for each choice. }
  expandedExpertIdx: { type: tensor, dtypes: int32, note: 'The expert of each choice, [tokens, k].' }
  out: { type: tensor, direction: out, const: true, defaultShape: x1.shape, dtype: expandedX.dtype, contiguous: true }
rules:
  - use: tilerRank(x1, [2])
  - { use: 'tilerShape(x2Optional, x1.shape)', when: '!x2Optional.empty' }
  - use: tilerShape(bias, [bias.shape[0], x1.shape[1]])
  - use: tilerShape(scales, [x1.shape[0], scales.shape[1]])
  - use: tilerShape(expandedExpertIdx, scales.shape)
  - use: tilerRank(expandedRowIdx, [1])
  - use: tilerShape(expandedX, [expandedRowIdx.numel, x1.shape[1]])
example:
  expandedX: 'float32[4, 8]'
  x1: 'float32[2, 8]'
  bias: 'float32[3, 8]'
  scales: 'float32[2, 2]'
  expandedRowIdx: 'int32[4]'
  expandedExpertIdx: 'int32[2, 2]'
unread:
  - '9.1.0 aclnnMoeFinalizeRouting.md:212: error conditions that are not rules yet'
