# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLayerNormQuant
summary: Normalises over the last axis, then quantises to int8.
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x: { type: tensor, rank: 0..8, dtypes: { all: [float16], from-a2: [+bfloat16], ascend-950: [+float32] } }
  gammma: { type: tensor, rank: 0..2, dtype: x.dtype, note: The scale of the normalisation. }
  beta: { type: tensor, shape: gammma.shape, dtype: x.dtype, note: The shift of the normalisation. }
  scale: { type: tensor, shape: '[1]', dtype: x.dtype, note: The step of the quantisation. }
  zeroPointsOptional:
    type: tensor
    optional: true
    rank: 1
    dtypes: int8
    note: The offset of the quantisation; the static mode needs it.
  quantMode: { type: int, default: static, values: { static: 0 } }
  epsilon: { type: double, default: 1.0e-5, note: Added to the variance. }
  res: { type: tensor, direction: out, dtypes: int8, shape: x.shape }
  scaleOut:
    type: tensor
    direction: out
    optional: true
    when: quantMode !== 0
    defaultDtype: float32
    defaultShape: x.shape.slice(0, -1)
    note: Reserved for a dynamic mode.
rules:
  - { use: present(zeroPointsOptional), when: quantMode === 0, first: true }
  - use: equal(quantMode, 0)
  - require: gammma.shape.slice(-1) === x.shape.slice(-1)
    message: gammma has shape {gammma.shape} and x has {x.shape}, but their last axes must agree
example: { x: 'float16[2, 32]', gammma: 'float16[1, 32]', beta: 'float16[1, 32]', scale: 'float16[1]', zeroPointsOptional: 'int8[1]' }
changes:
  9.0.0: { products: ascend-950 }
