# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGlu
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..8, formats: public, dtypes: [floats, float64] }
  dim: int64
  out: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: [floats, float64] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      self: { rank: 0..8 }
      out: { rank: 0..8 }
