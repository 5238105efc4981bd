# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSinkhorn
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  cost: { type: tensor, rank: 2, formats: public, dtypes: floats }
  tol: { type: scalar, optional: true, dtypes: float32 }
  p: { type: tensor, direction: out, formats: public, dtypes: floats }
