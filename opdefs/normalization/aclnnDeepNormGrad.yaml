# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDeepNormGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  dy: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  x: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  gx: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 1..7, formats: public, dtypes: floats }
  mean: { type: tensor, rank: 2..8, formats: public, dtypes: float32 }
  rstd: { type: tensor, rank: 2..8, formats: public, dtypes: float32 }
  alpha: double
  dxOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: floats }
  dgxOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: floats }
  dbetaOut: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: float32 }
  dgammaOut: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: float32 }
changes:
  9.2.0-beta.2: { products: [atlas-inference, from-a2] }
