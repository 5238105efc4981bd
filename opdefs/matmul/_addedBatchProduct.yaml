# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: addedBatchProduct
extends: addedMatrixProduct
rename: { mat1: batch1, mat2: batch2 }
params:
  batch1: { rank: 3 }
  batch2: { rank: 3 }
rules:
  - use: batchesBroadcast(batch1, batch2)
  - require: self.empty === product.includes(0)
    message: self has shape {self.shape} and the product has {product}, but only one of them is empty
  - use: broadcastsTo(self, product)
  - use: sameFormat(batch2, batch1)
