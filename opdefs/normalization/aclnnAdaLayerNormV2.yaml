# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaLayerNormV2
summary: Computes adaLayerNorm, with the statistics that its gradient needs.
extends: mixedAdaLayerNorm
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  scale: tensor
  shift: tensor
  weightOptional: { type: tensor, optional: true }
  biasOptional: { type: tensor, optional: true }
  epsilon: double
  out: { type: tensor, direction: out, dtype: x.dtype }
  meanOutOptional: { type: tensor, direction: out, optional: true, shape: 'layerStatistics(x, 1)', dtype: x.dtype }
  rstdOutOptional:
    type: tensor
    direction: out
    optional: true
    shape: layerStatistics(x, 1)
    dtype: x.dtype
    note: The reciprocal of the standard deviation.
rules:
  - use: out.dtype
  - use: out.shape
  - use: meanOutOptional.dtype
  - use: meanOutOptional.shape
  - use: rstdOutOptional.dtype
  - use: rstdOutOptional.shape
  - use: receivesFormat(out, x)
  - use: receivesFormat(meanOutOptional, x)
  - use: receivesFormat(rstdOutOptional, x)
