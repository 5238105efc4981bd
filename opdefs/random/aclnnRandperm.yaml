# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRandperm
summary: Puts the whole numbers from 0 to n - 1 in random order.
extends: seeded
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  n: int64
  seed: int64
  offset: int64
  out: { type: tensor, direction: out, nullStatus: 561103, dtypes: reals, shape: '[n]', defaultDtype: int64 }
rules:
  - use: atLeast(n, 0)
