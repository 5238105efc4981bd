# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGluBackward
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOut: { type: tensor, formats: public, dtypes: [floats, float64] }
  self: { type: tensor, formats: public, dtypes: [floats, float64] }
  dim: int64
  out: { type: tensor, direction: out, formats: public, const: true, dtypes: [floats, float64] }
