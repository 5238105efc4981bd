# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnExpm1
summary: Computes exp(x) - 1 for each element x.
extends: castingFunction
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [floats, int64, bool] }
  out: { type: tensor, direction: out }
