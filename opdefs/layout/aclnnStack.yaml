# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnStack
summary: Joins tensors of one shape along a new axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  result: promote(...tensors.map((part) => part.dtype))
  stacked: insertAxis(tensors[0].shape, dim, tensors.length)
params:
  tensors: { type: tensors, nullStatus: 561103, rank: 0..8, dtypes: [reals, unsigned, bool, complexes] }
  dim: { type: int64, default: 0, note: Where the new axis goes. }
  out:
    type: tensor
    direction: out
    nullStatus: 561103
    dtypes: [reals, unsigned, bool, complexes]
    defaultShape: stacked
    defaultDtype: result
rules:
  - require: tensors.length > 0
    guard: true
    message: tensors has {tensors.length} items, but needs at least one
  - use: holds(out, result)
  - use: between(dim, -tensors[0].rank - 1, tensors[0].rank)
  - require: tensors.every((part) => part.shape === tensors[0].shape)
    message: the tensors have shapes {tensors.map((part) => part.shape)}, but must all have the same
  - accept: tensors[0].empty
  - use: resultShaped(out, stacked)
example: { tensors: ['float32[2, 3]', 'float32[2, 3]'] }
