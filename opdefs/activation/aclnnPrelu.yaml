# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPrelu
summary: Multiplies the negative elements by a learnt slope.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, dtypes: floats }
  weight: { type: tensor, rank: 0..8, dtypes: floats, note: 'One slope, or one for each channel (axis 1).' }
  out: { type: tensor, direction: out, dtypes: floats, shape: self.shape, defaultDtype: 'promote(self.dtype, weight.dtype)' }
rules:
  - use: preluWeight(weight, self)
  - accept: self.empty
  - use: receivesFormat(out, self)
