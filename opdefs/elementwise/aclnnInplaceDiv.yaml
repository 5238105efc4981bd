# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceDiv
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-200i-a2, from-a2]
params:
  selfRef:
    type: tensor
    direction: inout
    formats: public
    dtypes:
      all: [floats, complexes, float64]
      atlas-training, a2-a3: [+integers, +bool]
      atlas-200i-a2: [+integers, +bool, +bfloat16]
  other: { type: tensor, formats: public, dtypes: { all: [reals, complexes, bool], atlas-200i-a2: [+bfloat16] } }
