# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGridSampler3D
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  input: { type: tensor, rank: 5, formats: public, dtypes: [floats, float64] }
  grid: { type: tensor, rank: 5, formats: public, dtypes: [floats, float64] }
  interpolationMode: int64
  paddingMode: int64
  alignCorners: bool
  out: { type: tensor, direction: out, rank: 5, formats: public, dtypes: [floats, float64] }
