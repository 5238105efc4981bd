# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyAdamWQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  varRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: floats }
  grad: { type: tensor, rank: 1..8, formats: public, dtypes: floats }
  mRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: uint8 }
  vRef: { type: tensor, direction: inout, rank: 1..8, formats: public, dtypes: uint8 }
  qmapM: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  qmapV: { type: tensor, rank: 1, formats: public, dtypes: float32 }
  absmaxMRef: { type: tensor, direction: inout, rank: 1, formats: public, dtypes: float32 }
  absmaxVRef: { type: tensor, direction: inout, rank: 1, formats: public, dtypes: float32 }
  step: { type: tensor, rank: 1, formats: public, dtypes: int64 }
  lr: double
  beta1: double
  beta2: double
  weightDecay: double
  eps: double
  gnormScale: double
  quantModeOptional: { type: string, optional: true, const: false }
  blockSize: int64
changes:
  9.2.0-beta.2: { products: from-a2 }
