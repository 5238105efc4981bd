# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSimThreadExponential
summary: Fills a tensor from an exponential distribution.
extends: seeded
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  selfRef: { type: tensor, direction: inout, writeOnly: true, rank: 0..8, dtypes: floats }
  count: { type: int64, note: 'How many values to draw: the number of elements.' }
  lambda: { type: double, default: 1, note: The rate. }
  seed: int64
  offset: int64
rules:
  - use: positive(lambda)
  - { use: 'multipleOf(offset, 4)', products: ascend-950, status: 561002 }
  - { use: 'equal(count, selfRef.numel)', status: 561002 }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
