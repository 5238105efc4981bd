# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterNd
summary: Replaces the elements or slices at the given coordinates.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  data:
    type: tensor
    direction: inout
    const: true
    rank: 1..8
    dtypes: [floats, bool]
    note: The library may write the result here too; pass a copy to keep it.
  indices:
    type: tensor
    rank: 1..8
    dtypes: indices
    note: Coordinates into the leading axes of data, along the last axis.
  updates: { type: tensor, rank: 1..8, dtype: data.dtype, shape: 'slicesAt(data, indices)' }
  out: { type: tensor, direction: out, shape: data.shape, dtype: data.dtype }
rules:
  - require: indices.shape[-1] <= data.rank
    message: indices holds coordinates of {indices.shape[-1]} axes, but data has {data.rank}
    breaks: { indices: 'int64[2, 3]', updates: 'float32[2]' }
  - { use: 'receivesFormat(out, data)', when: '!data.empty && !indices.empty && !updates.empty' }
example: { data: 'float32[4, 3]', indices: 'int64[2, 1]', updates: 'float32[2, 3]' }
