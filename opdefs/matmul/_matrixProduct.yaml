# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: matrixProduct
extends: cubeMath
params:
  self: { type: tensor, dtypes: floats }
  mat2: { type: tensor, dtypes: floats }
  out: { type: tensor, direction: out, dtypes: floats, defaultDtype: 'promote(self.dtype, mat2.dtype)' }
rules:
  - { use: 'cubeMode(cubeMathType, -1)', products: a2-a3 }
  - { use: 'cubeMode(cubeMathType, 0)', products: ascend-950 }
  - { use: 'cubeTakesFloat32(cubeMathType, promote(self.dtype, mat2.dtype))', products: before-a2 }
  - use: innerSizesAgree(self, mat2)
