# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormSwishGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  dy: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  mean: { type: tensor, rank: 2, formats: public, dtypes: floats }
  rstd: { type: tensor, rank: 2, formats: public, dtypes: floats }
  x: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: floats }
  beta: { type: tensor, rank: 1, formats: public, dtypes: floats }
  numGroups: int64
  dataFormatOptional: { type: string, optional: true, const: false }
  swishScale: double
  dgammaIsRequire: bool
  dbetaIsRequire: bool
  dxOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: floats }
  dgammaOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: floats }
  dbetaOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: a2-a3 }
