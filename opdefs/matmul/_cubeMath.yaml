# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: cubeMath
params:
  cubeMathType:
    type: int8
    values: cubeMathType
    default: keepDtype
    note: Whether the matrix unit may compute float32 at a lower precision.
