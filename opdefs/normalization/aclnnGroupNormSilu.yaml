# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormSilu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  self: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: floats }
  beta: { type: tensor, rank: 1, formats: public, dtypes: floats }
  group: int64
  eps: double
  out: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: floats }
  meanOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats }
  rstdOut: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0:
    products: [atlas-inference, atlas-a2, ascend-950]
    params:
      self: { rank: 0..8 }
      gamma: { optional: true }
      beta: { optional: true }
