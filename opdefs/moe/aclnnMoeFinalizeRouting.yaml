# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMoeFinalizeRouting
summary: Sums the weighted results of each token's experts, with their biases and up to two residuals.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  expandedX: { type: tensor, dtypes: floats, sizes: [Rows, H], note: The results of the experts. }
  x1: { type: tensor, dtype: expandedX.dtype, sizes: [Tokens, H], note: A residual. }
  x2Optional: { type: tensor, optional: true, dtype: expandedX.dtype, sizes: [Tokens, H], note: A second residual. }
  bias: { type: tensor, dtype: expandedX.dtype, sizes: [Experts, H], note: One row for each expert. }
  scales: { type: tensor, dtype: expandedX.dtype, sizes: [Tokens, K], note: The weight of each choice. }
  expandedRowIdx: { type: tensor, dtypes: int32, sizes: [Rows], note: The row of expandedX for each choice. }
  expandedExpertIdx: { type: tensor, dtypes: int32, sizes: [Tokens, K], note: The expert of each choice. }
  out: { type: tensor, direction: out, const: true, sizes: [Tokens, H], dtype: expandedX.dtype, contiguous: true }
rules:
  - accept: out.empty
  - { use: sizes, status: 561002 }
  - { use: notEmpty(bias), status: 561002 }
  - { use: notEmpty(scales), status: 561002, breaks: { scales: 'float32[2, 0]', expandedExpertIdx: 'int32[2, 0]' } }
example:
  expandedX: 'float32[4, 8]'
  x1: 'float32[2, 8]'
  bias: 'float32[3, 8]'
  scales: 'float32[2, 2]'
  expandedRowIdx: 'int32[4]'
  expandedExpertIdx: 'int32[2, 2]'
