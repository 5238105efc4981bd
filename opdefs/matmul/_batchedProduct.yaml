# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: batchedProduct
extends: matrixProduct
params:
  self: { rank: 3 }
  mat2: { rank: 3 }
  out: { shape: '[max(self.shape[0], mat2.shape[0]), self.shape[1], mat2.shape[2]]' }
rules:
  - use: batchesBroadcast(self, mat2)
  - use: tiledMatrixNotVector(mat2)
