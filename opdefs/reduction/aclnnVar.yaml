# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnVar
summary: Computes the variance along the given axes.
extends: spread
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  dim: ints
  unbiased: { type: bool, default: true, note: Whether to divide by one less than the number of elements. }
  keepdim: bool
  out: { type: tensor, direction: out, dtypes: floats, shape: reduced, defaultDtype: self.dtype }
