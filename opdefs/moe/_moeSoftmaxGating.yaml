# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: moeSoftmaxGating
extends: moeGating
rules:
  - use: tilerRank(x, [2, 3])
  - { use: 'between(k, 1, min(x.shape[-1], 1024))', status: 561002 }
  - use: tilerShape(finishedOptional, x.shape.slice(0, -1))
example: { x: 'float32[2, 4]', k: 2 }
