# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedAdamw
releases: [9.2.0-beta.2]
products: from-a2
params:
  paramsRef: { type: tensors, direction: inout, rank: 1..8, formats: public, const: true, dtypes: floats }
  grads: { type: tensors, rank: 1..8, formats: public, dtypes: floats }
  expAvgsRef: { type: tensors, direction: inout, rank: 1..8, formats: public, const: true, dtypes: floats }
  expAvgSqsRef: { type: tensors, direction: inout, rank: 1..8, formats: public, const: true, dtypes: floats }
  maxExpAvgSqsRef:
    type: tensors
    direction: inout
    optional: true
    rank: 1..8
    formats: public
    const: true
    dtypes: floats
  stateSteps: { type: tensors, formats: public, dtypes: [float32, int64] }
  gradScaleOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  foundInfOptional: { type: tensor, optional: true, formats: public, dtypes: float32 }
  lr: double
  beta1: double
  beta2: double
  weightDecay: double
  eps: double
  amsgrad: bool
  maximize: bool
