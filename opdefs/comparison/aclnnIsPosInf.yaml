# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIsPosInf
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [floats, float64] }
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: bool }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { atlas-a3: [+integers, +bool, -float64] } }
