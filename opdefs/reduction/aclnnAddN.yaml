# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddN
summary: Adds tensors of one shape, element by element.
extends: reduceList
without: [tensors.length > 0]
releases: [9.1.0, 9.2.0-beta.2]
products: a2-a3
let:
  result: tensors[0].shape
params:
  tensors: { type: tensors, dtypes: [floats, indices] }
  out: { type: tensor, direction: out, dtypes: [floats, indices], defaultDtype: 'tensors[0].dtype' }
rules:
  - require: tensors.length > 0
    id: notNone
    first: true
    guard: true
    message: tensors has {tensors.length} items, but needs at least one
  # Where these dtypes differ, the library skips its other checks and fails only as it copies the result.
  - { accept: 'out.dtype !== tensors[0].dtype && tensors.some((item) => item.empty)', first: true }
  - { use: 'receivesDtype(out, tensors[0].dtype)', first: true }
  - require: tensors.every((item) => item.shape === result)
    message: the tensors have shapes {tensors.map((item) => item.shape)}, but must all have the same
