# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogSigmoid
summary: Computes log(sigmoid(x)).
extends: activation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: any, overwritable: true }
  out: { type: tensor, direction: out }
