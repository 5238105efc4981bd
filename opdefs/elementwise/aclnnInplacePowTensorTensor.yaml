# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplacePowTensorTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, direction: inout, formats: public, const: true, dtypes: [reals, complexes] }
  exponent: { type: tensor, formats: public, dtypes: [reals, complexes] }
changes:
  8.1.RC1, 8.5.0:
    params:
      exponent: { dtypes: { atlas-a3: [+bool] } }
