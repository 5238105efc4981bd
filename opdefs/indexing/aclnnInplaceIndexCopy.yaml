# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceIndexCopy
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  selfRef:
    type: tensor
    direction: inout
    formats: public
    dtypes: { all: [reals, complexes, bool], ascend-950: [+uint32, +uint64] }
  dim: int64
  index: { type: tensor, rank: 0..1, formats: public, dtypes: indices }
  source: { type: tensor, formats: public, dtypes: { all: [reals, complexes, bool], ascend-950: [+uint32, +uint64] } }
