# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexPutImpl
summary: Writes or adds values, in place, at the elements picked by one index tensor for each leading axis.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  firstAxis(i): 'sum(indices.slice(0, i).map((before) => before.empty ? 1 : before.rank))'
params:
  selfRef: { type: tensor, direction: inout, rank: 0..8, dtypes: [reals, bool] }
  indices: { type: tensors, note: 'Each is int32, int64 or a bool mask; an empty one keeps its whole axis.' }
  values: { type: tensor, dtype: selfRef.dtype, note: Broadcast to the shape of what is picked. }
  accumulate: { type: bool, const: true, default: false, note: Whether to add instead of overwriting. }
  unsafe: { type: bool, const: true, default: false, note: Whether the indices may be trusted to be in range. }
rules:
  - use: indexListDtypes(indices)
  - require: indices.length <= selfRef.rank
    message: there are {indices.length} indices, but selfRef has {selfRef.rank} axes
  - when: indices.some((item) => !item.empty && item.dtype === bool)
    require: range(indices.length).every((i) => indices[i].empty || indices[i].shape === selfRef.shape.slice(firstAxis(i), firstAxis(i + 1)))
    message: with a mask, the shapes {indices.map((item) => item.shape)} must match the axes of selfRef, {selfRef.shape}
    breaks: { indices: ['bool[7]'] }
  - { use: 'atLeast(selfRef.rank, 1)', when: '!values.empty', guard: true, breaks: { selfRef: 'float32[]', indices: [] } }
example: { selfRef: 'float32[3, 4]', indices: ['int64[2]'], values: 'float32[2, 4]' }
