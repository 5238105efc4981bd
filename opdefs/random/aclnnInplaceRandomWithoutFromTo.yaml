# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceRandomWithoutFromTo
summary: Fills a tensor with random whole numbers from 0 up to what its dtype holds exactly.
extends: [integerFill, seeded]
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  selfRef: { type: tensor, direction: inout, const: true, contiguous: true }
  seed: int64
  offset: int64
