# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnIndexPutImpl
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  selfRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: [reals, bool] }
  indices: { type: tensors, rank: 1..8, formats: public, dtypes: [indices, bool] }
  values: { type: tensor, formats: public, dtypes: [reals, bool] }
  accumulate: { type: bool, const: true }
  unsafe: { type: bool, const: true }
unread:
  - '9.1.0 aclnnIndexPutImpl.md:103: the rank of values'
