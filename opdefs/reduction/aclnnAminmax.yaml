# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAminmax
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, formats: public, dtypes: [reals, bool] }
  dim: ints
  keepDim: bool
  minOut: { type: tensor, direction: out, formats: public, dtypes: [reals, bool] }
  maxOut: { type: tensor, direction: out, formats: public, dtypes: [reals, bool] }
