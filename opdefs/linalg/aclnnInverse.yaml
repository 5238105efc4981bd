# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInverse
summary: Inverts square matrices.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: { type: tensor, rank: 0..8, dtypes: [exactLinalgDtypes, float16] }
  out: { type: tensor, direction: out, shape: self.shape, defaultDtype: self.dtype }
rules:
  - use: holds(out, self.dtype)
  - { use: squareMatrices(self), when: '!self.empty' }
changes:
  8.1.RC1, 8.5.0:
    products: a2-a3
  9.0.0:
    products: a2-a3
