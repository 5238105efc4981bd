# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmul
summary: Multiplies vectors, matrices or batches of matrices, broadcasting the batch axes.
releases: [8.1.RC1, 8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, rank: 1..6, dtypes: floats }
  mat2: { type: tensor, rank: 1..6, dtypes: floats }
  out:
    type: tensor
    direction: out
    dtypes: floats
    defaultShape: matmulShape(self.shape, mat2.shape)
    defaultDtype: promote(self.dtype, mat2.dtype)
  cubeMathType: { type: int8, values: cubeMathType, default: keepDtype, note: The precision of the matrix unit. }
rules:
  - require: self.shape[-1] === mat2.shape[max(mat2.rank - 2, 0)]
    message: the inner sizes of self and mat2 must agree
  - require: broadcastable(self.shape.slice(0, -2), mat2.shape.slice(0, -2))
    message: the batch axes of self and mat2 cannot be broadcast together
  - require: self.format !== FRACTAL_NZ && out.format !== FRACTAL_NZ
    message: self has format {self.format} and out has {out.format}, but only mat2 may be FRACTAL_NZ
example: { self: 'float16[2, 3]', mat2: 'float16[3, 4]' }
