# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnArgMin
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, formats: public, dtypes: reals }
  dim: int64
  keepdim: bool
  out: { type: tensor, direction: out, formats: public, dtypes: indices }
