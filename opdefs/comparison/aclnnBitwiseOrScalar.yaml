# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBitwiseOrScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [integers, uint16, bool], ascend-950: [+uint32, +uint64] }
  other: { type: scalar, dtypes: { all: [integers, uint16, bool], ascend-950: [+uint32, +uint64] } }
  out:
    type: tensor
    direction: out
    formats: public
    dtypes: { all: [reals, uint16, bool], ascend-950: [+complexes, +uint32, +uint64] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { ascend-950: [-uint32, -uint64] } }
      other: { dtypes: { ascend-950: [-uint32, -uint64] } }
      out: { rank: 0..8 }
  9.0.0:
    params:
      self: { dtypes: { ascend-950: [-uint32, -uint64] } }
      other: { dtypes: { ascend-950: [-uint32, -uint64] } }
