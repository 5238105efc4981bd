# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSlice
summary: Copies evenly spaced slices along one axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 1..8, dtypes: sliceable }
  dim: { type: int64, default: 0 }
  start: { type: int64, note: The first position; negative counts from the end. }
  end: { type: int64, note: The position to stop before; negative counts from the end. }
  step: { type: int64, default: 1 }
  out:
    type: tensor
    direction: out
    shape: withSize(self.shape, dim, sliceLength(self.shape[dim], start, end, step))
    dtype: self.dtype
rules:
  - use: axis(dim, self)
  - use: positive(step)
  - { use: 'receivesFormat(out, self)', when: '!out.empty' }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-training, a2-a3]
