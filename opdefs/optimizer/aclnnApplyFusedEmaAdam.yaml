# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyFusedEmaAdam
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  grad: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  varRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  mRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  vRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  sRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  step: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  lr: double
  emaDecay: double
  beta1: double
  beta2: double
  eps: double
  mode: int64
  biasCorrection: bool
  weightDecay: double
