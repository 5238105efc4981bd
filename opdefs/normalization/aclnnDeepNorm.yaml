# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDeepNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  gx: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  beta: { type: tensor, rank: 1..7, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 1..7, formats: public, dtypes: floats }
  alpha: double
  epsilon: double
  meanOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: float32 }
  rstdOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: float32 }
  yOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: floats }
changes:
  9.2.0-beta.2: { products: [atlas-inference, from-a2] }
