# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceTril
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 2..8
    formats: public
    const: true
    dtypes: { all: [reals, unsigned, bool], ascend-950: [+complex64, +complex32] }
  diagonal: int64
changes:
  8.1.RC1, 8.5.0:
    params:
      selfRef: { dtypes: { atlas-training: [+complex64, +bfloat16, +complex32], a2-a3: [+complex64, +complex32] } }
