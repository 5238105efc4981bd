# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbeddingV2
summary: Applies a rotary position embedding, in which a matrix may take the place of the mode's rotation.
releases: [8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, from-a2]
extends: rotaryEmbeddingForward
let:
  byHalves: mode !== 1 && rotate === null
params:
  x: tensor
  cos: tensor
  sin: tensor
  mode: int64
  rotate: { type: tensor, optional: true, dtype: x.dtype, note: 'A [D, D] matrix, which gives x × cos + (x · rotate) × sin. Only on Atlas A2 and A3.' }
  out: { type: tensor, direction: out }
rules:
  - require: rotate === null
    products: [atlas-inference, ascend-950]
    first: true
    message: rotate must be left out on this product
  - require: x.rank === 4 && headSize <= 896
    when: rotate !== null
    status: 561002
    message: x has shape {x.shape}, but with rotate needs four axes, the last at most 896
    breaks: { x: 'float16[2, 1, 64]', cos: 'float16[2, 1, 64]', sin: 'float16[2, 1, 64]', rotate: 'float16[64, 64]' }
  - use: tilerShape(rotate, [headSize, headSize])
changes:
  8.5.0:
    products: from-a2
    params:
      rotate: { dtypes: bfloat16 }
