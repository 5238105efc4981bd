# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBitwiseOrScalar
summary: Computes the bitwise OR of each element with a scalar.
extends: bitwiseWithScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: [bitXorDtypes, uint16] }
  other: { type: scalar, dtypes: [bitXorDtypes, uint16] }
  out: { type: tensor, direction: out }
changes:
  8.5.0, 9.0.0:
    params:
      self: { dtypes: [-uint32, -uint64] }
      other: { dtypes: [-uint32, -uint64] }
