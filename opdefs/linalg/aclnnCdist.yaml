# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCdist
summary: Computes the p-norm distance from each row of x1 to each row of x2.
extends: crossDistance
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensor, rank: 2..8, dtypes: floats }
  x2: { type: tensor, rank: 2..8, dtypes: floats }
  p: float
  compute_mode: { type: int64, default: 2, note: 'Must be 2, which computes the distances directly, where p is 2.' }
  out: { type: tensor, direction: out, rank: 2..8, defaultShape: distances }
rules:
  - require: x1.shape[-1] === x2.shape[-1]
    message: x1 has shape {x1.shape} and x2 has {x2.shape}, whose rows differ in length
  - use: atLeast(p, 0)
  - { use: 'equal(compute_mode, 2)', when: abs(p - 2) < 1e-6 }
  - accept: x1.shape.slice(0, -1).includes(0) || x2.shape.slice(0, -1).includes(0)
  - use: batchesBroadcast(x1, x2)
  - use: receivesShape(out, distances)
