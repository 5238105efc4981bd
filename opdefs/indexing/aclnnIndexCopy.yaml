# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexCopy
summary: Replaces the indexed slices along an axis by those of source.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 0..8
    dtypes: { all: gatherable, ascend-950: [+uint32, +uint64] }
    note: The library may write the result here too; pass a copy to keep it.
  dim: int64
  index: { type: tensor, rank: 0..1, dtypes: indices }
  source: { type: tensor, rank: 0..8, dtype: selfRef.dtype, note: One slice for each index. }
  outRef: { type: tensor, direction: out, shape: selfRef.shape, dtype: selfRef.dtype }
rules:
  - use: axis(dim, selfRef)
  - use: slicePerIndex(source, selfRef, dim, index)
  - use: sameFormat(outRef, selfRef)
example: { selfRef: 'float32[4, 3]', dim: 0, index: 'int64[2]', source: 'float32[2, 3]' }
