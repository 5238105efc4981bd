# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTriangularSolve
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, rank: 2..8, formats: public, dtypes: [complexes, float32, float64] }
  A: { type: tensor, rank: 2..8, formats: public, dtypes: [complexes, float32, float64] }
  upper: bool
  transpose: bool
  unitriangular: bool
  xOut: { type: tensor, direction: out, formats: public, dtypes: [complexes, float32, float64] }
  mOut: { type: tensor, direction: out, formats: public, dtypes: [complexes, float32, float64] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { rank: 2.. }
      A: { rank: 2.. }
