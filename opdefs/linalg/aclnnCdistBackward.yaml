# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCdistBackward
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  grad: { type: tensor, rank: 2..7, formats: public, dtypes: floats }
  x1: { type: tensor, formats: public, dtypes: floats }
  x2: { type: tensor, formats: public, dtypes: floats }
  cdist: { type: tensor, rank: 2..7, formats: public, dtypes: floats }
  p: float
  out: { type: tensor, direction: out, formats: public, dtypes: floats }
changes:
  9.0.0: { products: a2-a3 }
