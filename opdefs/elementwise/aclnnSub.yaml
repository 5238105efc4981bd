# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSub
summary: Computes self - alpha * other, with broadcasting and promotion.
extends: [binary, scaledSum]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  self: tensor
  other: { type: tensor, dtypes: arithmeticDtypes }
  alpha: scalar
  out: { type: tensor, direction: out }
