# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnErfc
summary: Computes 1 - erf(x) for each element x.
extends: castingFunction
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: { type: tensor, dtypes: [floats, float64, int64, bool] }
  out: { type: tensor, direction: out }
changes:
  9.2.0-beta.2:
    products: servers
