# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyAdamWV2
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  varRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  mRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  vRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  maxGradNormOptionalRef:
    type: tensor
    direction: inout
    optional: true
    rank: 1..8
    formats: public
    dtypes: floats
  grad: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  step: { type: tensor, formats: public, dtypes: [float32, int64] }
  lr: float
  beta1: float
  beta2: float
  weightDecay: float
  eps: float
  amsgrad: bool
  maximize: bool
