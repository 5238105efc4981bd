# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: foreachFactorList
extends: foreachTriple
params:
  scalars: { type: tensor, dtype: 'x1[0].dtype', chunk: 50, note: One factor for each tensor of x1. }
rules:
  - require: scalars.numel === x1.length
    status: 561002
    message: scalars has {scalars.numel} elements, but x1 has {x1.length} tensors
