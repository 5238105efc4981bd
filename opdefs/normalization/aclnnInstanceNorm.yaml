# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInstanceNorm
releases: [8.1.RC1, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
params:
  x: { type: tensor, rank: 4, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 1, formats: public, dtypes: floats }
  beta: { type: tensor, rank: 1, formats: public, dtypes: floats }
  dataFormat: string
  eps: double
  y: { type: tensor, direction: out, rank: 4, formats: public, dtypes: floats }
  mean: { type: tensor, direction: out, rank: 4, formats: public, dtypes: floats }
  variance: { type: tensor, direction: out, rank: 4, formats: public, dtypes: [floats, bfloat16] }
