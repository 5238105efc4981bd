# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaLayerNorm
summary: Normalises over the last axis, then applies a scale and a shift of each sample's own.
extends: adaLayerNorm
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: tensor
  scale: tensor
  shift: tensor
  weightOptional: { type: tensor, optional: true, dtype: x.dtype }
  biasOptional: { type: tensor, optional: true, dtype: x.dtype }
  epsilon: double
  out: { type: tensor, direction: out, dtype: x.dtype }
rules:
  - use: out.dtype
  - use: out.shape
  - use: receivesFormat(out, x)
