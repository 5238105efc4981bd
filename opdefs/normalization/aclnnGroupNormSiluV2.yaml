# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormSiluV2
summary: Computes groupNorm, optionally followed by SiLU.
extends: aclnnGroupNormSilu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: tensor
  gamma: { type: tensor, optional: true }
  beta: { type: tensor, optional: true }
  group: int64
  eps: double
  activateSilu: { type: bool, default: true }
  out: { type: tensor, direction: out }
  meanOut: { type: tensor, direction: out }
  rstdOut: { type: tensor, direction: out }
rules:
  - accept: self.empty
  - use: receivesFormat(out, self)
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
