# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: matrixProduct
extends: cubeMath
let:
  multiplies: 'true'
  tableEntry: 'cubeMathType === -1 ? 0 : cubeMathType + (self.dtype === float16 ? 4 : 0) + (mat2.dtype === float16 ? 4 : 0)'
params:
  self: { type: tensor, dtypes: floats }
  mat2: { type: tensor, dtypes: floats }
  out: { type: tensor, direction: out, dtypes: floats, defaultDtype: 'promote(self.dtype, mat2.dtype)' }
rules:
  - { use: 'cubeMode(cubeMathType, -1)', products: a2-a3 }
  - { use: 'cubeMode(cubeMathType, 0)', products: ascend-950 }
  - { use: 'cubeTakesFloat32(cubeMathType, promote(self.dtype, mat2.dtype))', when: '[-1, 0, 3].includes(cubeMathType)', products: before-a2 }
  # These products look the mode up, unchecked, in a table with four entries for each number of float16 factors.
  - require: tableEntry >= 0 && tableEntry < 12
    when: multiplies && !self.empty && !mat2.empty
    param: cubeMathType
    products: before-a2
    guard: true
    message: 'cubeMathType is {cubeMathType} (allowed on this product: -1 to 3)'
  - use: cubeTakesFloat32(cubeMathType, promote(self.dtype, mat2.dtype))
    id: float32Entry
    when: multiplies && !self.empty && !mat2.empty && [0, 3, 4, 7].includes(tableEntry)
    products: before-a2
  - use: innerSizesAgree(self, mat2)
