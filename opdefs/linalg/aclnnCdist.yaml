# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCdist
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  x2: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  p: float
  compute_mode: int64
  out: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: floats }
