# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLayerNormGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  dy: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  x1: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  x2: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  rstd: { type: tensor, rank: 1..8, formats: public, dtypes: float32 }
  mean: { type: tensor, rank: 1..8, formats: public, dtypes: float32 }
  gamma: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  dsumOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  dxOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: floats }
  dgammaOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: float32 }
  dbetaOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: float32 }
