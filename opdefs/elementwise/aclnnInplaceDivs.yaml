# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceDivs
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef:
    type: tensor
    direction: inout
    formats: public
    dtypes:
      all: [floats, complexes, float64]
      atlas-training, a2-a3: [+integers, +bool]
  other: { type: scalar, dtypes: { all: [reals, complexes, bool], atlas-training: [+bfloat16] } }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      other: { dtypes: { ascend-950: [-integers, -bool] } }
