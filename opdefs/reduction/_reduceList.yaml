# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: reduceList
let:
  result: broadcast(...tensors.map((item) => item.shape))
params:
  tensors: { type: tensors, rank: 0..8 }
  out: { type: tensor, direction: out, shape: result }
rules:
  - require: tensors.length > 0
    message: tensors has {tensors.length} items, but needs at least one
  # A single tensor is copied.
  - when: 'tensors.length === 1 && !out.empty && out.shape === tensors[0].shape'
    use: 'receivesFormat(out, tensors[0])'
example: { tensors: ['float32[2, 3]', 'float32[2, 3]'] }
