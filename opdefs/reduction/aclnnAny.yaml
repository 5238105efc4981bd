# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAny
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: { type: tensor, formats: public, dtypes: [reals, bool] }
  dim: ints
  keepdim: bool
  out: { type: tensor, direction: out, formats: public, dtypes: bool }
