# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  dy: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  x: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  rstd: { type: tensor, rank: 1..7, formats: public, dtypes: float32 }
  gamma: { type: tensor, rank: 1..7, formats: public, dtypes: floats }
  dxOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: floats }
  dgammaOut: { type: tensor, direction: out, rank: 1..7, formats: public, const: true, dtypes: float32 }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      dy: { rank: 1..8 }
      x: { rank: 1..8 }
      rstd: { rank: 1..8 }
      gamma: { rank: 1..8 }
      dxOut: { rank: 1..8 }
      dgammaOut: { rank: 1..8 }
