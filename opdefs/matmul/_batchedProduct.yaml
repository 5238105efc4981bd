# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: batchedProduct
extends: matrixProduct
let:
  # The library takes the larger batch, so it does not broadcast a batch of one to an empty batch.
  product: '[max(self.shape[0], mat2.shape[0]), self.shape[1], mat2.shape[2]]'
params:
  self: { rank: 3 }
  mat2: { rank: 3 }
  out: { defaultShape: 'matmulShape(self.shape, mat2.shape)' }
rules:
  - use: batchesBroadcast(self, mat2)
  - use: tiledMatrixNotVector(mat2)
  - require: out.shape === product
    message: out has shape {out.shape}, but the library needs {product}
