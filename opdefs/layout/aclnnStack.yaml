# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnStack
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  tensors: { type: tensors, rank: 1..7, formats: public, dtypes: [reals, unsigned, complexes, bool] }
  dim: int64
  out: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: [reals, unsigned, complexes, bool] }
