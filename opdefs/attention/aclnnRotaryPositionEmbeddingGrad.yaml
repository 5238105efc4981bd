# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbeddingGrad
summary: Computes the gradients of rotaryPositionEmbedding.
releases: [8.5.0.alpha001]
products: a2-a3
extends: rotaryEmbedding
rename: { x: dy, out: dxOut }
params:
  dy: tensor
  cos: tensor
  sin: tensor
  xOptional:
    type: tensor
    optional: true
    dtype: dy.dtype
    note: The input of the forward pass. Without it, dcosOut and dsinOut are not written.
  mode: int64
  dxOut: { type: tensor, direction: out, const: true }
  dcosOut:
    type: tensor
    direction: out
    const: true
    defaultShape: 'xOptional === null ? withSize(cos.shape, -1, 0) : cos.shape'
    dtype: dy.dtype
    contiguous: true
  dsinOut:
    type: tensor
    direction: out
    const: true
    defaultShape: 'xOptional === null ? withSize(cos.shape, -1, 0) : cos.shape'
    dtype: dy.dtype
    contiguous: true
rules:
  - use: tilerShape(xOptional, dy.shape)
