# yaml-language-server: $schema=../opdef.schema.json
format: 1
checks:
  optimizerNumber(x):
    - require: x.numel === 1
      message: '{name(x)} has shape {x.shape}, but must hold one element'
  optimizerState(list, weights):
    - require: list.map((x) => x.shape) === weights.map((x) => x.shape)
      message: '{name(list)} has shapes {list.map((x) => x.shape)}, but {name(weights)} has {weights.map((x) => x.shape)}'
    - require: list.every((x) => x.dtype === weights[0].dtype)
      message: '{name(list)} holds {list.map((x) => x.dtype)}, but every tensor must be {weights[0].dtype}'
