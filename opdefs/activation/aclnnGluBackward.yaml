# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGluBackward
summary: Computes the gradient of glu.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut: { type: tensor, dtype: self.dtype, note: The gradient of the forward result. }
  self: { type: tensor, rank: 1..8, dtypes: [floats, float64], note: The forward input. }
  dim: { type: int64, default: -1, note: The axis that was halved. }
  out: { type: tensor, direction: out, const: true, shape: self.shape, dtype: self.dtype }
rules:
  - use: axis(dim, self)
  - use: gateSplits(self, dim)
  - use: gateHalfOf(gradOut, self, dim)
example: { gradOut: 'float32[2, 2]', self: 'float32[2, 4]', dim: -1 }
