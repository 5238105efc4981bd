# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormSwish
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: floats }
  beta: { type: tensor, rank: 2, formats: public, dtypes: floats }
  numGroups: int64
  dataFormatOptional: { type: string, optional: true, const: false }
  eps: double
  activateSwish: bool
  swishScale: double
  yOut: { type: tensor, direction: out, rank: 2..8, formats: public, const: true, dtypes: floats }
  meanOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: floats }
  rstdOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    products: a2-a3
    params:
      beta: { rank: 1 }
  9.0.0: { products: a2-a3 }
