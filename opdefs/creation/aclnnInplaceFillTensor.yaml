# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInplaceFillTensor
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  selfRef: { type: tensor, direction: inout, rank: 0..8, formats: public, dtypes: [integers, unsigned, floats, bool] }
  value: { type: tensor, dtypes: [integers, unsigned, floats, bool] }
changes:
  8.1.RC1, 8.5.0:
    params:
      selfRef: { dtypes: { 'atlas-a3, ascend-950': [+complexes, +float64, -unsigned] } }
      value: { formats: public, dtypes: { 'atlas-a3, ascend-950': [+complexes, +float64, -unsigned] } }
unread:
  - '9.1.0 aclnnInplaceFillTensor.md:77: the rank of value'
