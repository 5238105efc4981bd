# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnForeachRoundOffNumber
summary: Rounds each tensor in a list to whole numbers, in a mode held on the device.
extends: foreach
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensors
  roundMode:
    type: tensor
    dtypes: int8
    note: 'One element: 1 half to even, 2 down, 3 up, 4 half away from 0, 5 towards 0, 6 to odd.'
  out: { type: tensors, direction: out, const: true }
rules:
  - use: foreachOneElement(roundMode)
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
  9.2.0-beta.2:
    params:
      x: { dtypes: { a2-a3: [+int16] } }
