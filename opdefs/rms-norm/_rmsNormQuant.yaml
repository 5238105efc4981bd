# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: rmsNormQuant
extends: rmsNormBase
# The shape depends on the dtype of the tensor given, so a rule checks it.
without: [y.shape]
let:
  quantized: quantPackedShape(x.shape, y.dtype)
params:
  x: { type: tensor, rank: 1..8 }
  gamma: { type: tensor, dtype: x.dtype, rank: 1..2, note: One weight for each column. }
  beta: { type: tensor, dtype: x.dtype, rank: 1..2, note: Added after weighting. }
  scale: { type: tensor, note: The scale of y. }
  offset: { type: tensor, note: The offset of y. }
  y:
    type: tensor
    direction: out
    dtypes: quantTargets
    rank: 1..8
    defaultDtype: int8
    shape: x.shape
    note: int8 unless given. An int32 holds eight 4-bit values.
rules:
  - require: gamma.numel === gamma.shape[-1]
    status: 561103
    breaks: { gamma: 'float16[2, 32]' }
    message: gamma has shape {gamma.shape}, but must be a single row
  - require: beta.numel === beta.shape[-1]
    status: 561103
    breaks: { beta: 'float16[2, 32]' }
    message: beta has shape {beta.shape}, but must be a single row
  - use: quantPacks(x, y.dtype)
example: { x: 'float16[2, 32]', gamma: 'float16[32]', beta: 'float16[32]', scale: 'float16[1]', offset: 'int8[1]' }
