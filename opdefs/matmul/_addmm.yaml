# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: addmm
extends: addedMatrixProduct
let:
  product: '[mat1.shape[0], mat2.shape[1]]'
params:
  self: { rank: 0..2 }
  mat1: { rank: 2 }
  mat2: { rank: 2 }
  out: { defaultShape: product }
rules:
  - require: broadcastable(self.shape, product)
    message: self has shape {self.shape}, which cannot be broadcast with the product's {product}
  - require: 'product.includes(0) ? out.empty : out.shape === product'
    message: out has shape {out.shape}, but must have {product}
    param: out
