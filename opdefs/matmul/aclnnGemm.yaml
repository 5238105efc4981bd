# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGemm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  A: { type: tensor, rank: 2, formats: public, dtypes: floats }
  B: { type: tensor, rank: 2, formats: public, dtypes: floats }
  C: { type: tensor, rank: 2, formats: public, dtypes: floats }
  alpha: float
  beta: float
  transA: int64
  transB: int64
  out: { type: tensor, direction: out, rank: 2, formats: public, dtypes: floats }
  cubeMathType: int8
changes:
  9.2.0-beta.2: { products: servers }
