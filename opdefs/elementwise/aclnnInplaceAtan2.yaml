# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceAtan2
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+integers, +float64, +bool, +bfloat16]
      a2-a3: [+integers, +float64, +bool]
  other:
    type: tensor
    rank: 0..8
    formats: public
    const: false
    dtypes:
      all: floats
      atlas-training, atlas-inference: [+integers, +float64, +bool, +bfloat16]
      a2-a3: [+integers, +float64, +bool]
changes:
  9.2.0-beta.2:
    params:
      selfRef: { dtypes: { ascend-950: [+integers, +float64, +bool] } }
      other: { dtypes: { ascend-950: [+integers, +float64, +bool] } }
