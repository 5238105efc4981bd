# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHistc
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 0..8, formats: public, dtypes: [integers, float32, float16] }
  bins: int64
  min: scalar
  max: scalar
  out: { type: tensor, direction: out, rank: 1, formats: public, dtypes: [integers, float32, float16] }
