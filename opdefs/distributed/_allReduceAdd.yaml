# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: allReduceAdd
extends: allReduce
params:
  x3: { type: tensor, optional: true, note: Added to the product before it is summed over the ranks. }
rules:
  - use: sameDtype(x3, output)
  - { use: 'sameShape(x3, output)', when: '!tiled' }
