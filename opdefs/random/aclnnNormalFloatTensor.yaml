# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNormalFloatTensor
summary: Draws from normal distributions with one mean and a standard deviation for each element.
extends: normal
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  mean: float
  std: { type: tensor, rank: 0..8, dtypes: [floats, float64] }
  seed: int64
  offset: int64
  out: { type: tensor, direction: out, defaultShape: std.shape, defaultDtype: std.dtype }
rules:
  - use: notEmpty(std)
  - { use: 'sameShape(out, std)', when: '!(out.empty && std.numel === 1)' }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      std: { dtypes: [-bfloat16] }
      out: { dtypes: [-bfloat16] }
