# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScaledMaskedSoftmax
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: { type: tensor, rank: 4, formats: public, dtypes: floats }
  mask: { type: tensor, rank: 4, formats: public, dtypes: bool }
  scale: double
  fixedTriuMask: bool
  y: { type: tensor, direction: out, rank: 4, formats: public, dtypes: floats }
