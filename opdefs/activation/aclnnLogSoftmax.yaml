# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogSoftmax
summary: Computes the logarithm of softmax along an axis.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [+float64] }
  dim: int64
  out: { type: tensor, direction: out, dtypes: [floats, float64] }
rules:
  - use: axis(dim, self)
