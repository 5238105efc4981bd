# yaml-language-server: $schema=../opdef.schema.json
format: 1
# These ops check most things while tiling, hence 561002.
family: foreachInput
let: { mostTensors: 50 }
params:
  x: { type: tensors, formats: public, dtypes: floats, overwritable: true, chunk: 50, note: Tensors of one dtype. }
rules:
  - { accept: x.length === 0, first: true }
  - { use: foreachOneDtype(x), status: 561002 }
  - require: x.every((part) => part.rank <= 8)
    status: 561002
    message: '{name(x)} has shapes {foreachShapes(x)}, but each may have at most 8 axes'
  # The other products ignore the rest of a longer list. The wrappers split it, as `chunk` says.
  - require: x.length <= mostTensors
    products: ascend-950
    raw: true
    status: 561002
    message: '{name(x)} has {x.length} tensors, but may have at most {mostTensors}'
