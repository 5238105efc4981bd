# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLinalgCholesky
summary: Computes the Cholesky factors of symmetric positive-definite matrices.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  upper: { type: bool, default: false, note: Gives the upper factor in place of the lower. }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: sameFormat(out, self)
  - accept: self.empty
  - use: squareMatrices(self)
  - require: self.shape[-1] <= 8192
    message: self has shape {self.shape}, but may have at most 8192 columns
    breaks: { self: 'float32[8193, 8193]' }
changes:
  8.5.0, 9.0.0:
    params:
      self: { dtypes: [-float16] }
