# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPowTensorTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [reals, complexes, bool] }
  exponent: { type: tensor, formats: public, dtypes: [reals, complexes, bool] }
  out: { type: tensor, direction: out, formats: public, dtypes: [reals, unsigned, complexes, bool] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { atlas-a3: [-bool] } }
      exponent: { dtypes: { atlas-a3: [-bool] } }
      out: { dtypes: { atlas-a3: [-unsigned] } }
