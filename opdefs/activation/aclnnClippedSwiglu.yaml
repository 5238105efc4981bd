# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClippedSwiglu
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  groupIndexOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  dim: int64
  alpha: double
  limit: double
  bias: double
  interleaved: bool
  out: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: floats }
changes:
  8.5.0, 9.0.0: { products: a2-a3 }
