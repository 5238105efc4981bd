# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: foreachScalarList
extends: foreach
params:
  scalars:
    type: scalars
    chunk: 50
    note: 'One for each tensor. The first decides their dtype: floating-point, or int64 for int32 tensors.'
rules:
  - { use: 'sameLength(scalars, x)', status: 561002, guard: true }
  - use: "foreachScalarDtype(scalars[0], x, isInteger(x[0].dtype) ? [int64] : [float32, float64])"
