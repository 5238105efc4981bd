# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSinkhorn
summary: Computes an optimal transport plan from a cost matrix by Sinkhorn iteration.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  cost: { type: tensor, rank: 2, dtypes: floats }
  tol: { type: scalar, optional: true, note: The error at which to stop; 0.0001 if left out. }
  p: { type: tensor, direction: out, dtypes: floats, shape: cost.shape, defaultDtype: cost.dtype, contiguous: true }
rules:
  - require: cost.shape[1] <= 4096
    message: cost has {cost.shape[1]} columns, but may have at most 4096
    breaks: { cost: 'float32[1, 4097]' }
