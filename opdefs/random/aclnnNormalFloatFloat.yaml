# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNormalFloatFloat
summary: Draws from one normal distribution, in the shape of out.
extends: normal
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  mean: { type: float, default: 0 }
  std: { type: float, default: 1, note: The standard deviation. }
  seed: int64
  offset: int64
  out: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      out: { dtypes: [-bfloat16] }
