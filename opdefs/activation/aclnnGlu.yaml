# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGlu
summary: Multiplies the first half of a tensor by the sigmoid of the second.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..8, dtypes: [floats, float64] }
  dim: { type: int64, default: -1, note: The axis to halve. }
  out:
    type: tensor
    direction: out
    const: true
    dtypes: [floats, float64]
    shape: 'gateHalfShape(self, dim)'
    defaultDtype: self.dtype
rules:
  - use: axis(dim, self)
  - use: gateSplits(self, dim)
example: { self: 'float32[2, 4]', dim: -1 }
