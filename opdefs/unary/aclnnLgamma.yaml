# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLgamma
summary: Computes the logarithm of the absolute value of the gamma function at each element.
extends: unaryKeepingDtype
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [float16, float32, float64] }
  out: { type: tensor, direction: out }
rules:
  - use: sameFormat(out, self)
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, atlas-inference, a2-a3]
