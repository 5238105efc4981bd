# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: geGlu
params:
  self: { type: tensor, rank: 1..8, dtypes: floats }
  dim: { type: int64, default: -1, note: The axis to halve. }
  approximate: { type: int64, values: geluApproximation, default: tanh }
  out: { type: tensor, direction: out, dtypes: floats, shape: 'gateHalfShape(self, dim)', defaultDtype: self.dtype }
  outGelu:
    type: tensor
    direction: out
    dtypes: floats
    shape: 'gateHalfShape(self, dim)'
    defaultDtype: self.dtype
    note: 'GELU of the gate, for the backward op.'
rules:
  - { use: 'sameDtype(out, self)', when: '!self.empty' }
  - { use: 'sameDtype(outGelu, self)', when: '!self.empty' }
  - use: axis(dim, self)
  - use: gateSplits(self, dim)
  - use: between(approximate, 0, 1)
example: { self: 'float32[2, 4]', dim: -1 }
