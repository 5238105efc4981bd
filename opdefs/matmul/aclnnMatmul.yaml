# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmul
summary: Multiplies vectors, matrices or batches of matrices, broadcasting the batch axes.
extends: matrixProduct
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, rank: 1..6 }
  mat2: { type: tensor, rank: 1..6 }
  out: { type: tensor, direction: out, defaultShape: 'matmulShape(self.shape, mat2.shape)' }
  cubeMathType: int8
rules:
  - require: mat2.format !== FRACTAL_NZ || self.dtype === mat2.dtype || [self.dtype, mat2.dtype].includes(float32)
    message: self is {self.dtype} and mat2 is {mat2.dtype}, which cannot be mixed where mat2 is FRACTAL_NZ
    breaks: { self: 'bfloat16[2, 3]', mat2: 'float16[3, 4] FRACTAL_NZ' }
  - use: batchesBroadcast(self, mat2)
  - use: notFractalNz(self)
  - use: notFractalNz(out)
  - require: out.numel === prod(matmulShape(self.shape, mat2.shape))
    when: '!self.empty && !mat2.empty'
    status: 561103
    param: out
    message: out has shape {out.shape}, but the product has {matmulShape(self.shape, mat2.shape)}
example: { self: 'float16[2, 3]', mat2: 'float16[3, 4]' }
