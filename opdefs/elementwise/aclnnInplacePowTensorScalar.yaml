# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplacePowTensorScalar
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self:
    type: tensor
    direction: inout
    formats: public
    const: true
    dtypes: { all: [reals, complexes], before-a2: [+bfloat16] }
  exponent: { type: scalar, dtypes: { all: [reals, complexes], before-a2: [+bfloat16] } }
