# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnExp
summary: Raises e to the power of each element.
extends: castingFunction
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [floats, float64, int64, bool, complexes] }
  out: { type: tensor, direction: out }
