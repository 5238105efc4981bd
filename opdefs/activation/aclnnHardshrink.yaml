# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardshrink
summary: Zeroes the elements whose magnitude is at most lambd.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, overwritable: true }
  lambd: { type: scalar, default: 0.5, note: A negative value counts as 0. }
  out: { type: tensor, direction: out, dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
