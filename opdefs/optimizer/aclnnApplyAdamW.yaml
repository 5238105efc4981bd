# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyAdamW
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  varRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  mRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  vRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  beta1Power: { type: tensor, rank: 1, formats: public, dtypes: floats }
  beta2Power: { type: tensor, rank: 1, formats: public, dtypes: floats }
  lr: { type: tensor, rank: 1, formats: public, dtypes: floats }
  weightDecay: { type: tensor, rank: 1, formats: public, dtypes: floats }
  beta1: { type: tensor, rank: 1, formats: public, dtypes: floats }
  beta2: { type: tensor, rank: 1, formats: public, dtypes: floats }
  eps: { type: tensor, rank: 1, formats: public, dtypes: floats }
  grad: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  maxGradNormOptional: { type: tensor, optional: true, rank: 1..8, formats: public, dtypes: floats }
  amsgrad: bool
  maximize: bool
changes:
  8.5.0: { products: a2-a3 }
