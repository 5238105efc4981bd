# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFmodTensor
summary: Computes the remainder of self / other with the sign of self, with broadcasting and promotion.
extends: binary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: fmodDtypes, note: The dividend. }
  other: { type: tensor, dtypes: fmodDtypes, note: The divisor. }
  out: { type: tensor, direction: out, dtypes: fmodDtypes }
rules:
  - { use: 'computesIn(computed, fmodDtypes)', breaks: { self: 'int8[2]', other: 'uint8[2]' } }
