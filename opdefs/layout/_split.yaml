# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: split
params:
  self: { type: tensor, rank: 1..8, dtypes: splittable }
  dim: { type: int64, default: 0 }
  out: { type: tensors, direction: out, rank: 0..8, dtypes: splittable, defaultShape: pieces, defaultDtype: self.dtype }
rules:
  - use: axis(dim, self)
