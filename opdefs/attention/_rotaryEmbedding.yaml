# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: rotaryEmbedding
params:
  x: { type: tensor, dtypes: floats }
  cos: { type: tensor, dtype: x.dtype, note: 'Broadcast over all axes but the last, as is sin.' }
  sin: { type: tensor, dtype: x.dtype }
  mode:
    type: int64
    default: half
    values: rotaryMode
    note: Which elements of a head rotate together. Atlas A2 and A3 have half and interleave, Atlas inference only half.
  out: { type: tensor, direction: out, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
let:
  headSize: x.shape[-1]
  # The axes before the head, with a batch of 1 where there are only two.
  outer: 'x.rank === 3 ? [1, x.shape[0], x.shape[1]] : x.shape.slice(0, 3)'
  table: 'cos.rank === 3 ? [1, cos.shape[0], cos.shape[1]] : cos.shape.slice(0, 3)'
  spansOnly(i): 'table === withSize([1, 1, 1], i, outer[i])'
  repeats: prod(outer) / prod(table)
rules:
  - accept: x.empty
  - { use: "between(mode, 0, 3)", status: 561002 }
  - use: tilerRank(x, [3, 4])
  - require: "headSize % (mode === 2 && on('ascend-950') ? 4 : 2) === 0"
    status: 561002
    message: the heads have size {headSize}, which cannot be split evenly in mode {mode}
  - require: headSize <= 1024
    products: ascend-950
    status: 561002
    message: the heads have size {headSize}, but the limit is 1024
    breaks: { $product: ascend-950, x: 'float16[1, 2, 1, 1026]' }
  - { use: "sameRank(cos, x)", status: 561002 }
  - use: tilerSize(cos, -1, x.shape[-1])
  - { use: "broadcastsTo(cos, x.shape)", status: 561002 }
  - use: tilerShape(sin, cos.shape)
  - id: widestHead
    require: headSize <= 896
    when: mode !== 1
    products: before-950
    status: 561002
    message: the heads have size {headSize}, but the limit is 896
    breaks: { x: 'float16[1, 2, 1, 898]', cos: 'float16[1, 2, 1, 898]', sin: 'float16[1, 2, 1, 898]' }
  - require: spansOnly(0) || spansOnly(1) || spansOnly(2)
    when: mode === 1
    products: a2-a3
    status: 561002
    message: cos has shape {cos.shape}, but in interleave mode must match {x.shape} on one axis before the last and have size 1 on the others
    breaks: { mode: 1, x: 'float16[2, 2, 1, 64]', cos: 'float16[2, 2, 1, 64]', sin: 'float16[2, 2, 1, 64]' }
example: { x: 'float16[1, 2, 1, 64]', cos: 'float16[1, 2, 1, 64]', sin: 'float16[1, 2, 1, 64]' }
