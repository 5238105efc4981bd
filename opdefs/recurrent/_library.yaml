# yaml-language-server: $schema=../opdef.schema.json
format: 1
checks:
  recurrentTensors(list, count, shape, dtype):
    - require: list.length === count && list.every((x) => x.shape === shape && x.dtype === dtype)
      message: '{name(list)} must hold {count} {dtype} tensors of shape {shape}'
      param: list
