# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormGradQuant
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  dy: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  x: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  rstd: { type: tensor, rank: 1..7, formats: public, dtypes: float32 }
  gamma: { type: tensor, rank: 1..7, formats: public, dtypes: floats }
  scalesX: { type: tensor, rank: 1, formats: public, dtypes: floats }
  offsetXOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int32 }
  quantMode: string
  divMode: bool
  dxOut: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: [int8, hifloat8] }
  dgammaOut: { type: tensor, direction: out, rank: 1..7, formats: public, dtypes: float32 }
