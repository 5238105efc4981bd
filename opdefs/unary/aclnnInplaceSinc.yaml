# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceSinc
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    dtypes: { atlas-training: [floats, float64], a2-a3: [floats, float64], ascend-950: any }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
