# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAminmaxAll
summary: Finds the smallest and the largest of all elements.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 0..8, dtypes: reducible }
  minOut: { type: tensor, direction: out, rank: 0..8, defaultShape: [], dtype: self.dtype }
  maxOut: { type: tensor, direction: out, rank: 0..8, defaultShape: [], dtype: self.dtype }
rules:
  - use: copiesAxisless(minOut, self)
  - use: copiesAxisless(maxOut, self)
  - accept: self.empty || self.rank === 0
  - use: resultShaped(minOut, [])
  - use: resultShaped(maxOut, [])
