# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSvd
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  input: { type: tensor, rank: 2..8, formats: public, dtypes: [complexes, float32, float64] }
  fullMatrices: { type: bool, const: true }
  computeUV: { type: bool, const: true }
  sigma: { type: tensor, direction: out, rank: 2..7, formats: public, dtypes: [complexes, float32, float64] }
  u: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: [complexes, float32, float64] }
  v: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: [complexes, float32, float64] }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
