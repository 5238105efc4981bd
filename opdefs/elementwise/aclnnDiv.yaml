# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDiv
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  self: { type: tensor, formats: public, dtypes: [reals, complexes, bool] }
  other: { type: tensor, formats: public, dtypes: [reals, complexes, bool] }
  out:
    type: tensor
    direction: out
    formats: public
    dtypes:
      all: [floats, complexes, float64]
      atlas-training, atlas-200i-a2, a2-a3: [+integers, +bool]
