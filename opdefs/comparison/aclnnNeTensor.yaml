# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNeTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [reals, complexes, uint64, bool], atlas-training: [+bfloat16] }
  other:
    type: tensor
    rank: 0..8
    formats: public
    dtypes: { all: [reals, complexes, uint64, bool], atlas-training: [+bfloat16] }
  out:
    type: tensor
    direction: out
    rank: 0..8
    formats: public
    dtypes: { all: [reals, unsigned, complexes, bool], atlas-training: [+bfloat16] }
changes:
  8.1.RC1, 8.5.0:
    params:
      self: { dtypes: { 'atlas-a2, ascend-950': [-reals, -complexes, -bool], atlas-a3: [-uint64] } }
      other: { dtypes: { atlas-a3: [-uint64] } }
      out: { dtypes: { atlas-a3: [-unsigned] } }
