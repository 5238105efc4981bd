# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnExpSegsum
summary: Takes the exponential of the sum of every segment of the last axis, as in Mamba-2.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 3..4, dtypes: floats, formats: ND }
  out: { type: tensor, direction: out, formats: ND, shape: '[...self.shape, self.shape[-1]]', dtype: self.dtype }
rules:
  - accept: self.empty
    first: true
changes:
  9.2.0-beta.2:
    products: from-a2
