# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: rotaryEmbeddingForward
extends: rotaryEmbedding
let:
  byHalves: mode !== 1
  sharedByHeads: byHalves && table[0] !== outer[0] && table[1] !== outer[1] && prod(table) > 1
  aligned: (headSize / 2 * bits(x.dtype)) % 256 === 0
  positionsPerCore: "ceilDiv(outer[2], on('atlas-inference') ? 8 : 40)"
rules:
  - require: out.empty || out.shape === x.shape
    first: true
    status: 561103
    message: out has shape {out.shape}, but must have {x.shape}, like x
  - require: mode !== 1 && [32, 64, 96, 128].includes(headSize)
    products: atlas-inference
    status: 561002
    message: mode is {mode} and the heads have size {headSize}, but this product rotates only halves of 32, 64, 96 or 128
  - require: table[0] === outer[0] || table.slice(1).includes(1)
    when: byHalves
    products: before-950
    status: 561002
    message: cos has shape {cos.shape}, but cannot be broadcast to {x.shape} over the first axis alone
    breaks: { x: 'float16[2, 2, 2, 64]', cos: 'float16[1, 2, 2, 64]', sin: 'float16[1, 2, 2, 64]' }
  - require: outer[0] * outer[1] <= 8 * outer[2]
    when: sharedByHeads && aligned
    products: before-950
    status: 561002
    message: cos of shape {cos.shape} is shared by {outer[0] * outer[1]} heads, but the limit is 8 for each of its {outer[2]} positions
    breaks: { x: 'float16[2, 9, 2, 64]', cos: 'float16[1, 1, 2, 64]', sin: 'float16[1, 1, 2, 64]' }
  - require: 2 * outer[0] * outer[1] <= positionsPerCore
    when: sharedByHeads && !aligned && headSize < 80
    products: a2-a3
    status: 561002
    message: cos of shape {cos.shape} is shared by {outer[0] * outer[1]} heads, but the limit is {floor(positionsPerCore / 2)} unless half a head is a multiple of 32 bytes
    breaks: { x: 'float16[2, 2, 2, 8]', cos: 'float16[1, 1, 2, 8]', sin: 'float16[1, 1, 2, 8]' }
