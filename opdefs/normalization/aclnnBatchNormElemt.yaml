# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnBatchNormElemt
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  input: { type: tensor, rank: 2..8, formats: public, dtypes: floats }
  weight: { type: tensor, rank: 1, formats: public, dtypes: floats }
  bias: { type: tensor, rank: 1, formats: public, dtypes: floats }
  mean: { type: tensor, rank: 1, formats: public, const: false, dtypes: floats }
  invstd: { type: tensor, rank: 1, formats: public, const: false, dtypes: floats }
  eps: double
  output: { type: tensor, direction: out, rank: 2..8, formats: public, dtypes: floats }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, a2-a3] }
