# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSituGlu
releases: [9.2.0-beta.2]
products: from-a2
params:
  x: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  dim: int64
  beta: double
  linearBeta: double
  activateLeft: bool
  out: { type: tensor, direction: out, rank: 1..8, formats: public, const: true, dtypes: floats }
