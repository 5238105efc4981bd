# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMseLoss
summary: Computes the squared error between self and target.
extends: pointwiseLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  target: tensor
  reduction: int64
  out: { type: tensor, direction: out, dtypes: floats, shape: reduced }
