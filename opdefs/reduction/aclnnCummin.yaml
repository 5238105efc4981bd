# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCummin
summary: Gives the running minimum along an axis, and where each was found.
extends: cumulative
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, dtypes: [reducible, bfloat16] }
  dim: int64
  valuesOut:
    type: tensor
    direction: out
    dtypes: [reducible, bfloat16]
    shape: self.shape
    defaultDtype: self.dtype
  indicesOut: { type: tensor, direction: out, dtypes: indices, shape: self.shape, defaultDtype: int64 }
rules:
  - { use: 'receivesFormat(valuesOut, self)', when: '!self.empty' }
  - { use: 'receivesFormat(indicesOut, self)', when: '!self.empty' }
