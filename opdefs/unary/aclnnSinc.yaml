# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSinc
summary: Computes sin(pi * x) / (pi * x) for each element x, and 1 at 0.
extends: realFunction
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, nullStatus: 561103 }
  out: { type: tensor, direction: out, dtypes: [+bfloat16], nullStatus: 561103 }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, a2-a3]
