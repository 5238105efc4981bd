# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnClippedSwigluGrad
releases: [9.2.0-beta.2]
products: from-a2
params:
  gradY: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  x: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  groupIndexOptional: { type: tensor, optional: true, rank: 1, formats: public, dtypes: int64 }
  dim: int64
  alpha: double
  limit: double
  bias: double
  interleaved: bool
  gradXOut: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: floats }
