# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: addedMatrixProduct
extends: [matrixProduct, scaledTerms]
rename: { self: mat1 }
let:
  multiplies: alpha.value !== 0
params:
  self: { type: tensor, dtypes: floats, note: 'Added to the product, with broadcasting.' }
  out: { defaultDtype: 'promote(self.dtype, mat1.dtype, mat2.dtype)' }
