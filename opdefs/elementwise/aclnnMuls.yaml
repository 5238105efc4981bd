# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMuls
summary: Multiplies each element by a scalar.
extends: binaryWithScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: any, dtypes: arithmeticDtypes }
  other: scalar
  out: { type: tensor, direction: out, dtypes: arithmeticDtypes }
rules:
  - { use: 'holds(out, result)', products: ascend-950 }
