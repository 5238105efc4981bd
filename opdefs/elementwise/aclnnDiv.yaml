# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDiv
summary: Divides self by other without rounding, with broadcasting and promotion.
extends: [binary, division]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  self: tensor
  other: { type: tensor, formats: public }
  out: { type: tensor, direction: out }
rules:
  - use: "holds(out, on('ascend-950') ? toFloat(computed) : computed)"
