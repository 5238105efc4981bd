# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnElu
summary: Computes scale * x where x > 0, and scale * alpha * (exp(inputScale * x) - 1) elsewhere.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [+bfloat16, +float64], overwritable: true }
  alpha: { type: scalar, default: 1 }
  scale: { type: scalar, default: 1 }
  inputScale: { type: scalar, default: 1 }
  out: { type: tensor, direction: out }
rules:
  - use: castsTo(alpha, float32)
  - use: castsTo(scale, float32)
  - use: castsTo(inputScale, float32)
  - use: holds(out, self.dtype)
