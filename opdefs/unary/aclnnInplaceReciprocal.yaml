# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceReciprocal
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    const: true
    dtypes:
      all: [floats, complexes, float64]
      atlas-training, atlas-inference: [+bfloat16]
