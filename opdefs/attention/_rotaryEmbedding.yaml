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
    note: Which elements of a head rotate together. Atlas A2 and A3 have half and interleave.
  out: { type: tensor, direction: out, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
rules:
  - accept: x.empty
  - { use: 'between(mode, 0, 3)', status: 561002 }
  - use: tilerRank(x, [3, 4])
  - require: 'x.shape[-1] % (mode === 2 ? 4 : 2) === 0'
    status: 561002
    message: the heads have size {x.shape[-1]}, which cannot be split evenly in mode {mode}
  - use: tilerSize(cos, -1, x.shape[-1])
  - { use: 'broadcastsTo(cos, x.shape)', status: 561002 }
  - use: tilerShape(sin, cos.shape)
example: { x: 'float16[1, 2, 1, 64]', cos: 'float16[1, 2, 1, 64]', sin: 'float16[1, 2, 1, 64]' }
