# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterList
summary: Overwrites, in place, a run of slices in each tensor of a list.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
let:
  along: '(axis < 0 ? axis + updates.rank : axis) - 1'
params:
  varRef: { type: tensors, direction: inout, dtypes: [floats, integers, unsigned] }
  indice: { type: tensor, dtypes: indices, note: "Where each tensor's run starts, or pairs of start and length." }
  updates:
    type: tensor
    dtypes: [floats, integers, unsigned]
    note: The runs, stacked along a first axis with one item for each tensor.
  maskOptional: { type: tensor, optional: true, dtypes: uint8, note: Which tensors to update. }
  reduceOptional: { type: string, const: false, optional: true, default: update, values: [update] }
  axis: { type: int64, default: -2, note: The axis of updates that the runs lie along. }
rules:
  - require: varRef.every((item) => item.dtype === updates.dtype)
    message: varRef holds {varRef.map((item) => item.dtype)}, but updates is {updates.dtype}
  - require: varRef.every((item) => item.shape === varRef[0].shape)
    message: varRef holds shapes {varRef.map((item) => item.shape)}, but all must be the same
    status: 561002
  - require: updates.rank >= 2 && updates.shape[0] === varRef.length
    message: updates has shape {updates.shape}, but needs one run for each of {varRef.length} tensors
    status: 561002
  - require: along >= 0 && along < updates.rank - 1
    message: axis is {axis}, but must be one of the {updates.rank} axes of updates, and not the first
    status: 561002
  - require: indice.shape === [varRef.length] || indice.shape === [varRef.length, 2]
    message: indice has shape {indice.shape}, but must have {[varRef.length]} or {[varRef.length, 2]}
    status: 561002
  - require: maskOptional.shape === [varRef.length]
    message: maskOptional has shape {maskOptional.shape}, but must have {[varRef.length]}
    status: 561002
  - use: oneOf(reduceOptional, ['update'])
    status: 561002
example: { varRef: ['float32[4, 8]', 'float32[4, 8]'], indice: 'int32[2]', updates: 'float32[2, 1, 8]', maskOptional: 'uint8[2]' }
changes:
  9.0.0:
    params:
      varRef: { cName: var }
      indice: { cName: indices }
      maskOptional: { cName: mask }
      reduceOptional: { cName: reduce }
  9.2.0-beta.2:
    products: from-a2
