# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftmax
summary: Scales the exponentials along an axis so that they sum to 1.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, dtypes: [+float64] }
  dim: int64
  out: { type: tensor, direction: out, dtypes: [floats, float64] }
rules:
  - { accept: self.empty, first: true }
  - use: axis(dim, self)
