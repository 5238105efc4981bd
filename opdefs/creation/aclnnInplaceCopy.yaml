# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceCopy
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  selfRef:
    type: tensor
    direction: inout
    rank: 1..8
    formats: public
    dtypes: { all: [reals, unsigned, complexes, bool], before-a2: [+bfloat16] }
  src:
    type: tensor
    rank: 1..8
    formats: public
    dtypes: { all: [reals, unsigned, complexes, bool], before-a2: [+bfloat16] }
