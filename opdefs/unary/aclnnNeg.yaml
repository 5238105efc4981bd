# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNeg
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [floats, indices, complexes, int8, float64] }
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: [floats, indices, complexes, int8, float64]
