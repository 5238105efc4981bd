# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardsigmoid
summary: Computes x / 6 + 1 / 2, clamped between 0 and 1.
extends: activation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, dtypes: [+int32], overwritable: true }
  out: { type: tensor, direction: out }
rules:
  - use: sameFormat(out, self)
changes:
  9.2.0-beta.2: { products: [atlas-training, from-a2] }
