# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAddRmsNorm
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x1Ref: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  x2Ref: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  epsilon: double
  rstdOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: float32 }
