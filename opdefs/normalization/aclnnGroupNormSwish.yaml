# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormSwish
summary: Computes groupNorm, optionally followed by Swish.
extends: groupNormSwish
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: tensor
  gamma: tensor
  beta: tensor
  numGroups: int64
  dataFormatOptional: { type: string, optional: true, const: false }
  eps: { type: double, default: 1.0e-5, note: Added to the variance. }
  activateSwish: { type: bool, default: true }
  swishScale: double
  yOut: { type: tensor, direction: out, const: true, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
  meanOut:
    type: tensor
    direction: out
    const: true
    dtypes: floats
    defaultShape: '[x.shape[0], numGroups]'
    defaultDtype: gamma.dtype
    contiguous: true
  rstdOut:
    type: tensor
    direction: out
    const: true
    dtypes: floats
    defaultShape: '[x.shape[0], numGroups]'
    defaultDtype: gamma.dtype
    contiguous: true
    note: The reciprocal of each group's standard deviation.
example: { x: 'float32[2, 4, 3]', gamma: 'float32[4]', beta: 'float32[4]', numGroups: 2 }
changes:
  8.1.RC1, 8.5.0: { products: a2-a3 }
  9.0.0: { products: a2-a3 }
