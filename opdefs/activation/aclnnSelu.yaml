# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSelu
summary: Computes ELU with the fixed scale and alpha of self-normalizing networks.
extends: castActivation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: any, dtypes: [+int8, +int32], overwritable: true }
  out: { type: tensor, direction: out, dtypes: [floats, int8, int32] }
rules:
  - { use: flattensWhole(self), breaks: { self: 'float32[2, 1, 1, 1, 1, 1, 1, 1, 2] strided' } }
