# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnVarCorrection
summary: Computes the variance along the given axes, with any correction to the divisor.
extends: spread
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  dim: ints
  correction: int64
  keepdim: bool
  out: { type: tensor, direction: out, dtypes: floats, shape: reduced, defaultDtype: self.dtype }
