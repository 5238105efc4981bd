# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRsub
summary: Computes other - alpha * self, with broadcasting and promotion.
extends: [binary, scaledSum]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [-bool] }
  other: { type: tensor, dtypes: [reals, complexes] }
  alpha: { type: scalar, note: Multiplies self. }
  out: { type: tensor, direction: out }
