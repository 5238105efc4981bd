# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnShrink
summary: Zeroes the elements whose magnitude is at most lambd, and moves the rest towards 0 by bias.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, rank: any, dtypes: [float16, float32], overwritable: true }
  lambd: { type: scalar, default: 0.5 }
  bias: { type: scalar, default: 0 }
  out: { type: tensor, direction: out, dtypes: [float16, float32] }
rules:
  - use: shrinkBound(lambd)
  - use: sameFormat(out, self)
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-inference, a2-a3] }
