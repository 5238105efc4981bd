# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclStft
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, rank: 1..2, formats: public, dtypes: [complexes, float32, float64] }
  windowOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [complexes, float32, float64] }
  out: { type: tensor, direction: out, rank: 3..4, formats: public, dtypes: [complexes, float32, float64] }
  nFft: int64
  hopLength: int64
  winLength: int64
  normalized: bool
  onesided: bool
  returnComplex: bool
changes:
  9.2.0-beta.2: { products: from-a2 }
