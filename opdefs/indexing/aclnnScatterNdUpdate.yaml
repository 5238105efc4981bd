# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScatterNdUpdate
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  varRef:
    type: tensor
    direction: inout
    rank: 1..8
    formats: public
    dtypes: { all: [floats, int8, int64, bool], ascend-950: [+float8s] }
  indices: { type: tensor, formats: public, dtypes: indices }
  updates: { type: tensor, formats: public, dtypes: { all: [floats, int8, int64, bool], ascend-950: [+float8s] } }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      varRef: { dtypes: { ascend-950: [-float8s] } }
      updates: { dtypes: { ascend-950: [-float8s] } }
