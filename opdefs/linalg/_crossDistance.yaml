# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: crossDistance
let:
  distances: '[...broadcast(x1.shape.slice(0, -2), x2.shape.slice(0, -2)), x1.shape[-2], x2.shape[-2]]'
params:
  x2: { type: tensor, dtype: x1.dtype }
  p: { type: float, default: 2, note: The order of the norm. }
  out: { type: tensor, direction: out, dtype: x1.dtype }
