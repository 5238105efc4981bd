# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDivs
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, formats: public, dtypes: [reals, complexes, bool] }
  other: { type: scalar, dtypes: { all: [reals, complexes, bool], atlas-training: [+bfloat16] } }
  out:
    type: tensor
    direction: out
    formats: public
    dtypes:
      all: [floats, complexes, float64]
      atlas-training, a2-a3: [+integers, +bool]
