# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyAdam
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  varRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  m: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  v: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  beta1Power: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  beta2Power: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  lr: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  beta1: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  beta2: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  epsilon: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  grad: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  useLocking: bool
  useNesterov: bool
