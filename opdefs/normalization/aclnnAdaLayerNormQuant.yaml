# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaLayerNormQuant
summary: Computes adaLayerNorm, then quantises each row with a scale of its own.
extends: adaLayerNorm
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, dtypes: [float16, bfloat16] }
  scale: tensor
  shift: tensor
  weightOptional: { type: tensor, optional: true, dtype: x.dtype }
  biasOptional: { type: tensor, optional: true, dtype: x.dtype }
  smoothScalesOptional:
    type: tensor
    optional: true
    shape: '[x.shape[-1]]'
    dtype: x.dtype
    note: Factors applied just before quantising.
  epsilon: double
  quantMode: { type: string, optional: true, default: dynamic, values: [dynamic] }
  out: { type: tensor, direction: out, dtypes: { all: [int8], ascend-950: [+float8s] }, defaultDtype: int8 }
  quantScale: { type: tensor, direction: out, dtypes: float32, shape: 'x.shape.slice(0, -1)' }
  quantOffsetOptional: { type: tensor, direction: out, optional: true, note: Reserved; it must be absent. }
rules:
  - require: quantOffsetOptional === null
    message: quantOffsetOptional must be absent
  - use: equal(quantMode, 'dynamic')
