# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIsInScalarTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  element: { type: scalar, dtypes: { all: [reals, uint16, bool], a2-a3: [+complexes] } }
  testElements:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [reals, uint16, bool], a2-a3: [+complexes] }
  assumeUnique: bool
  invert: bool
  out: { type: tensor, direction: out, rank: 0..8, formats: public, dtypes: bool }
changes:
  8.1.RC1, 8.5.0:
    params:
      element: { dtypes: { atlas-a3: [-complexes, -uint16, -bool] } }
      testElements: { dtypes: { atlas-a3: [-complexes, -uint16, -bool] } }
