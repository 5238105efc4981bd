# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCelu
summary: Computes x where x > 0, and alpha * (exp(x / alpha) - 1) elsewhere.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, overwritable: true }
  alpha: { type: scalar, default: 1 }
  out: { type: tensor, direction: out }
rules:
  - use: castsTo(alpha, float32)
  - use: holds(out, self.dtype)
  - require: abs(fround(alpha.value)) > 0
    message: alpha is {alpha.value}, but must be above or below 0
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
