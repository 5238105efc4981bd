# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnStd
summary: Computes the standard deviation along the given axes.
extends: spread
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  dim: ints
  correction: { type: int64, const: true }
  keepdim: bool
  out: { type: tensor, direction: out, dtypes: floats, defaultShape: reduced, defaultDtype: self.dtype }
rules:
  - accept: dim === null || dim.length === 0
  - use: equal(out.shape, reduced)
    message: out has shape {out.shape}, but must have {reduced}
