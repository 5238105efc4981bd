# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCummax
summary: Gives the running maximum along an axis, and where each was found.
extends: cumulative
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, rank: 1..8, dtypes: reducible }
  dim: int64
  valuesOut: { type: tensor, direction: out, dtypes: reducible, shape: self.shape, defaultDtype: self.dtype }
  indicesOut: { type: tensor, direction: out, dtypes: indices, shape: self.shape, defaultDtype: int64 }
rules:
  - { use: 'receivesFormat(valuesOut, self)', when: '!self.empty' }
  - { use: 'receivesFormat(indicesOut, self)', when: '!self.empty' }
