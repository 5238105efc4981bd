# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexAdd
summary: Adds alpha times the slices of source to the indexed slices along an axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  # The AI CPU kernel gives its result as ND.
  onAiCore: >-
    floats.includes(self.dtype) || (on('from-a2') && [int16, int32].includes(self.dtype))
    || (on('ascend-950') && self.dtype !== float64)
params:
  self:
    type: tensor
    direction: inout
    const: true
    rank: 0..8
    dtypes: [reals, bool]
    note: The library may write the result here too; pass a copy to keep it.
  dim: { type: int64, const: true }
  index: { type: tensor, rank: 0..1, dtypes: indices }
  source: { type: tensor, rank: 0..8, dtype: self.dtype, note: One slice for each index. }
  alpha: { type: scalar, default: 1, note: Multiplies source. }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: axis(dim, self)
  - use: slicePerIndex(source, self, dim, index)
  - { use: 'receivesFormat(out, self)', when: '!self.empty && !source.empty && onAiCore', id: outFormat }
example: { self: 'float32[4, 3]', dim: 0, index: 'int64[2]', source: 'float32[2, 3]' }
