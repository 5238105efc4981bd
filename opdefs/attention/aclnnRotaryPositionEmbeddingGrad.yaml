# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbeddingGrad
summary: Computes the gradients of rotaryPositionEmbedding.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: rotaryEmbedding
rename: { x: dy, out: dxOut }
let:
  tableGradShape: 'xOptional === null ? withSize(cos.shape, -1, 0) : cos.shape'
params:
  dy: tensor
  cos: tensor
  sin: tensor
  xOptional: { type: tensor, optional: true, dtype: dy.dtype, note: 'The input of the forward pass. Without it, dcosOut and dsinOut are not written.' }
  mode: int64
  dxOut: { type: tensor, direction: out, const: true }
  dcosOut: { type: tensor, direction: out, const: true, defaultShape: tableGradShape, dtype: dy.dtype, contiguous: true }
  dsinOut: { type: tensor, direction: out, const: true, defaultShape: tableGradShape, dtype: dy.dtype, contiguous: true }
rules:
  - { use: "between(mode, 0, 1)", status: 561002, products: a2-a3 }
  - use: tilerShape(xOptional, dy.shape)
  - require: >-
      table === outer || table === withSize(outer, 2, 1) || (table === withSize(outer, 1, 1) && outer[0] < outer[2])
      || (outer[0] !== 1 && (spansOnly(1) || spansOnly(2))) || (outer[1] !== 1 && spansOnly(0))
    when: mode === 0
    products: a2-a3
    status: 561002
    message: cos has shape {cos.shape}, but for {dy.shape} half mode takes only [1, S, 1, D], [1, 1, S, D], [S, 1, 1, D], [B, S, 1, D], or [B, 1, S, D] with B below S
    breaks: { dy: 'float16[2, 2, 2, 64]', cos: 'float16[1, 2, 2, 64]', sin: 'float16[1, 2, 2, 64]', xOptional: null }
  - require: repeats < 1000
    when: mode === 1
    products: a2-a3
    status: 561002
    message: cos is shared by {repeats} heads of dy, but in interleave mode the limit is 999
    breaks: { mode: 1, dy: 'float16[1, 2, 1000, 64]', xOptional: null }
  - { use: 'tilerShape(dxOut, dy.shape)', products: ascend-950 }
  - { use: 'tilerShape(dcosOut, cos.shape)', products: ascend-950, when: xOptional !== null }
  - { use: 'tilerShape(dsinOut, cos.shape)', products: ascend-950, when: xOptional !== null }
