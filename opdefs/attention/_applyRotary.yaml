# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: applyRotary
params:
  queryRef: { type: tensor, direction: inout, dtypes: floats, note: '[B, S, N, D]. Atlas A2 and A3 need D = 128.' }
  keyRef:
    type: tensor
    direction: inout
    dtype: queryRef.dtype
    note: Shaped like the query, but for its number of heads.
  cos: { type: tensor, dtype: queryRef.dtype, note: 'Shaped like the query with one head, as is sin.' }
  sin: { type: tensor, dtype: queryRef.dtype }
  layout: { type: int64, default: bsnd, values: { bsnd: 1, sbnd: 2, bnsd: 3 }, note: The order of the axes. }
let:
  headAxis: 'layout === 3 ? 1 : 2'
rules:
  - use: tilerRank(queryRef, [4])
  - { use: notEmpty(queryRef), status: 561002 }
  - { use: 'between(layout, 1, 3)', status: 561002 }
  - use: tilerShape(keyRef, withSize(queryRef.shape, headAxis, keyRef.shape[headAxis]))
  - use: tilerShape(cos, withSize(queryRef.shape, headAxis, 1))
  - use: tilerShape(sin, cos.shape)
example:
  queryRef: 'float16[1, 2, 1, 128]'
  keyRef: 'float16[1, 2, 1, 128]'
  cos: 'float16[1, 2, 1, 128]'
  sin: 'float16[1, 2, 1, 128]'
