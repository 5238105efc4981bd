# yaml-language-server: $schema=../opdef.schema.json
format: 1
checks:
  sparseMlaWindow(mode, left, right):
    - { use: 'equal(mode, 4)', products: a2-a3 }
    - { use: 'equal(left, 127)', products: a2-a3 }
    - { use: 'equal(right, 0)', products: a2-a3 }
    - { use: 'oneOf(mode, [0, 3, 4])', products: ascend-950 }
    - { use: 'atLeast(left, -1)', products: ascend-950 }
    - { use: 'atLeast(right, -1)', products: ascend-950 }
  sparseMlaCompressedMask(mode):
    - { use: 'equal(mode, 3)', products: a2-a3 }
    - { use: 'oneOf(mode, [0, 3])', products: ascend-950 }
