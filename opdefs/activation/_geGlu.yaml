# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: geGlu
let:
  # The library takes a tensor with no axes for an empty one.
  halved: 'self.rank === 0 ? [0] : gateHalfShape(self, dim)'
params:
  self: { type: tensor, rank: 0..8, dtypes: floats }
  dim: { type: int64, default: -1, note: The axis to halve. }
  approximate: { type: int64, values: geluApproximation, default: tanh }
  out: { type: tensor, direction: out, dtypes: floats, shape: halved, defaultDtype: self.dtype }
  outGelu:
    type: tensor
    direction: out
    dtypes: floats
    shape: halved
    defaultDtype: self.dtype
    note: 'GELU of the gate, for the backward op.'
rules:
  - { use: 'sameDtype(out, self)', when: 'self.rank > 0 && !self.empty' }
  - { use: 'sameDtype(outGelu, self)', when: 'self.rank > 0 && !self.empty' }
  - use: axis(dim, self)
  - { use: 'gateSplits(self, dim)', when: self.rank > 0 }
  - use: between(approximate, 0, 1)
example: { self: 'float32[2, 4]', dim: -1 }
