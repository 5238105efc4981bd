# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBitwiseAndTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, uint16, bool] }
  other: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, uint16, bool] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: [integers, unsigned, bool] }
changes:
  8.1.RC1, 8.5.0:
    params:
      out: { dtypes: { a2-a3: [+floats, +float64, -uint32, -uint64], ascend-950: [+floats, +complexes, +float64] } }
