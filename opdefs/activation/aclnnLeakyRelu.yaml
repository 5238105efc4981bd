# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLeakyRelu
summary: Multiplies the negative elements by a slope.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [+float64], overwritable: true }
  negativeSlope: { type: scalar, default: 0.01 }
  out: { type: tensor, direction: out }
rules:
  - use: holds(out, self.dtype)
  - accept: self.empty
  - use: receivesFormat(out, self)
