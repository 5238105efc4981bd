# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTan
summary: Computes the tangent of each element, taken in radians.
extends: castingFunction
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [reals, bool, complexes] }
  out: { type: tensor, direction: out }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, atlas-inference, a2-a3]
