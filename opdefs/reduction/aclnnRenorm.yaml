# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRenorm
summary: Scales down each slice along an axis whose p-norm exceeds maxNorm.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 2..8, dtypes: floats }
  p: { type: scalar, note: The order of the norm. }
  dim: { type: int64, note: The axis that numbers the slices. }
  maxNorm: scalar
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: sameFormat(out, self)
  - require: '!(p.value < 0)'
    message: p is {p.value}, but must not be negative
  - use: axis(dim, self)
  - require: '!(maxNorm.value < 0)'
    message: maxNorm is {maxNorm.value}, but must not be negative
