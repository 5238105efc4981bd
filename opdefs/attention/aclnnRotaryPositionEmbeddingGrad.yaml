# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbeddingGrad
summary: Computes the gradients of rotaryPositionEmbedding.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
extends: rotaryEmbedding
rename: { x: dy, out: dxOut }
params:
  dy: tensor
  cos: { type: tensor, dtypes: { a2-a3: any, ascend-950: floats } }
  sin: { type: tensor, dtypes: { a2-a3: any, ascend-950: floats } }
  xOptional:
    type: tensor
    optional: true
    dtype: dy.dtype
    note: The input of the forward pass. Without it, dcosOut and dsinOut are not written.
    dtypes: { a2-a3: any, ascend-950: floats }
  mode: int64
  dxOut: { type: tensor, direction: out, const: true, dtypes: { a2-a3: any, ascend-950: floats } }
  dcosOut:
    type: tensor
    direction: out
    const: true
    defaultShape: 'xOptional === null ? withSize(cos.shape, -1, 0) : cos.shape'
    dtype: dy.dtype
    contiguous: true
    dtypes: { a2-a3: any, ascend-950: floats }
  dsinOut:
    type: tensor
    direction: out
    const: true
    defaultShape: 'xOptional === null ? withSize(cos.shape, -1, 0) : cos.shape'
    dtype: dy.dtype
    contiguous: true
    dtypes: { a2-a3: any, ascend-950: floats }
rules:
  - use: tilerShape(xOptional, dy.shape)
