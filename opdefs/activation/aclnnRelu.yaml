# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRelu
summary: Replaces the negative elements with 0.
extends: activation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [+int8, +uint8, +indices], overwritable: true }
  out: { type: tensor, direction: out, const: true }
rules:
  - accept: self.empty
  - use: receivesFormat(out, self)
