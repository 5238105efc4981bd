# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceTan
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 0..8
    formats: public
    const: true
    dtypes: { all: [floats, float64, complex128], a2-a3: [+complex64] }
