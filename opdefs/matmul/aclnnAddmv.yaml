# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddmv
summary: Computes beta * self + alpha * (mat @ vec).
extends: [cubeMath, scaledTerms]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  widened(dtype, factor): 'factor.value === 1 ? dtype : promote(dtype, factor.dtype)'
  result: promote(self.dtype, mat.dtype, vec.dtype)
params:
  self: { type: tensor, rank: 0..1, dtypes: [reals, bool], note: 'Added to the product, with broadcasting.' }
  mat: { type: tensor, rank: 2, dtypes: [reals, bool] }
  vec: { type: tensor, rank: 1, dtypes: [reals, bool] }
  alpha: { type: scalar, dtypes: [reals, bool] }
  beta: { type: scalar, dtypes: [reals, bool] }
  out:
    type: tensor
    direction: out
    dtypes: [reals, bool]
    shape: '[mat.shape[0]]'
    defaultDtype: promoteScalar(promoteScalar(result, alpha.dtype), beta.dtype)
  cubeMathType: int8
rules:
  - use: holds(out, widened(widened(result, alpha), beta))
  - use: innerSizesAgree(mat, vec)
  - require: self.rank === 0 || self.numel === mat.shape[0] || (self.numel === 1 && alpha.value !== 0)
    message: self has shape {self.shape}, but mat has {mat.shape[0]} rows
  - use: cubeMode(cubeMathType, -1)
  - use: 'cubeTakesFloat32(cubeMathType, mat.dtype === float32 ? float32 : vec.dtype)'
    products: [atlas-training, atlas-inference]
  - require: '![self.format, mat.format, vec.format, out.format].includes(FRACTAL_NZ)'
    message: self, mat, vec and out have formats {[self.format, mat.format, vec.format, out.format]}, but none may be FRACTAL_NZ
  # With nothing to multiply, the scaled self is copied without broadcasting.
  - require: self.numel === mat.shape[0]
    when: mat.empty && !self.empty
    status: 561103
    message: self has shape {self.shape}, but cannot be broadcast to {mat.shape[0]} rows where mat is empty
    breaks: { self: 'float16[1]', mat: 'float16[3, 0]', vec: 'float16[0]' }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, atlas-inference, a2-a3]
    params:
      self: { dtypes: { a2-a3: [-bfloat16] } }
      mat: { dtypes: { a2-a3: [-bfloat16] } }
      vec: { dtypes: { a2-a3: [-bfloat16] } }
