# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTanh
summary: Computes the hyperbolic tangent of each element.
extends: realFunction
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [-float64], formats: public }
  out: { type: tensor, direction: out, dtypes: floats }
rules:
  - use: sameFormat(out, self)
