# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormQuantV3
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  gamma: { type: tensor, rank: 1..2, formats: public, dtypes: floats }
  scale: { type: tensor, rank: 1, formats: public, dtypes: floats }
  offset: { type: tensor, optional: true, rank: 1, formats: public, dtypes: [floats, int8] }
  beta: { type: tensor, optional: true, rank: 1..2, formats: public, dtypes: floats }
  epsilon: double
  divMode: bool
  outputRstd: bool
  y: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: [int8, int4, hifloat8] }
  rstd: { type: tensor, direction: out, rank: 1..8, formats: public, dtypes: float32 }
unread:
  - '9.1.0 aclnnRmsNormQuantV3.md:171: the dtype FLOAT8 of y'
