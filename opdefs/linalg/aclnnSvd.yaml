# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSvd
summary: Computes the singular value decomposition of matrices.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  count: min(input.shape[-2], input.shape[-1])
  basis(size): '[...input.shape.slice(0, -2), size, fullMatrices ? size : count]'
params:
  input: { type: tensor, rank: 2..8, dtypes: exactLinalgDtypes }
  fullMatrices: { type: bool, const: true, default: true, note: Makes u and v square. }
  computeUV: { type: bool, const: true, default: true, note: 'If false, u and v are left unwritten.' }
  sigma: { type: tensor, direction: out, shape: '[...input.shape.slice(0, -2), count]', dtype: input.dtype }
  u: { type: tensor, direction: out, defaultShape: 'basis(input.shape[-2])', dtype: input.dtype }
  v:
    type: tensor
    direction: out
    defaultShape: basis(input.shape[-1])
    dtype: input.dtype
    note: The right vectors, not transposed.
rules:
  - { use: 'equal(u.shape, basis(input.shape[-2]))', when: computeUV }
  - { use: 'equal(v.shape, basis(input.shape[-1]))', when: computeUV }
changes:
  8.5.0, 9.0.0:
    products: a2-a3
