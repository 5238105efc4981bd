# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEye
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  n: int64
  m: int64
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: [integers, floats, bool] }
