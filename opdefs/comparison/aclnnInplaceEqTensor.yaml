# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceEqTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef:
    type: tensor
    direction: inout
    formats: public
    const: true
    dtypes: { all: [reals, complexes, bool], atlas-training: [+uint32, +uint64], ascend-950: [+uint64] }
  other:
    type: tensor
    formats: public
    dtypes: { all: [reals, complexes, bool], atlas-training: [+uint32, +uint64], ascend-950: [+uint64] }
