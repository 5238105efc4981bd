# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardswish
summary: Computes x * hardsigmoid(x).
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: any, overwritable: true }
  out: { type: tensor, direction: out, const: true, dtypes: floats }
rules:
  - accept: self.empty
  - use: receivesFormat(out, self)
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
