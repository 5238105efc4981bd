# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMatmulWeightNz
summary: Multiplies a matrix by a weight that is stored in tiles.
extends: matrixProduct
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, rank: 2 }
  mat2: { type: tensor, rank: 2, formats: FRACTAL_NZ, note: 'The weight, with its logical shape [k, n].' }
  out: { type: tensor, direction: out, defaultShape: '[self.shape[0], mat2.shape[1]]' }
  cubeMathType: int8
rules:
  - require: self.dtype === mat2.dtype || [self.dtype, mat2.dtype].includes(float32)
    message: self is {self.dtype} and mat2 is {mat2.dtype}, which cannot be mixed
  - require: self.dtype !== float32 && mat2.dtype !== float32
    message: self is {self.dtype} and mat2 is {mat2.dtype}, but this product cannot multiply tiles in float32
    products: [atlas-inference, ascend-950]
  - require: cubeMathType !== 0 || self.dtype !== float32 || out.dtype !== float16
    message: out is {out.dtype}, but 'keepDtype' cannot narrow the product of a {self.dtype} self
  - use: tiledMatrixNotVector(mat2)
  - { use: 'cubeMode(cubeMathType, -1)', products: atlas-inference, when: '!self.empty && !mat2.empty' }
changes:
  8.5.0.alpha001, 8.5.0:
    products: from-a2
  9.0.0:
    products: from-a2
