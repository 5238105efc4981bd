# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSlogdet
summary: Computes the signs of the determinants of square matrices, and the logarithms of their magnitudes.
extends: determinant
rename: { out: logOut }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  signOut:
    type: tensor
    direction: out
    dtypes: exactLinalgDtypes
    shape: self.shape.slice(0, -2)
    defaultDtype: self.dtype
  logOut: { type: tensor, direction: out }
rules:
  - use: holds(signOut, self.dtype)
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, atlas-inference, a2-a3]
