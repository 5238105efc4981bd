# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyFusedEmaAdam
summary: Takes one Adam step in place, and updates a moving average of the weights.
extends: [adamState, adamSettings]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  grad: { type: tensor, dtype: varRef.dtype }
  varRef: { type: tensor, direction: inout }
  mRef: { type: tensor, direction: inout, dtype: varRef.dtype }
  vRef: { type: tensor, direction: inout, dtype: varRef.dtype }
  sRef: { type: tensor, direction: inout, shape: varRef.shape, dtype: varRef.dtype, note: The moving average. }
  step: { type: tensor, dtypes: int64, note: The step count. }
  lr: double
  emaDecay: { type: double, note: The decay of the moving average. }
  beta1: double
  beta2: double
  eps: double
  mode: { type: int64, values: { l2: 0, adamW: 1 }, note: Whether weightDecay joins the gradient or the update. }
  biasCorrection: { type: bool, default: true, note: Corrects the running means for starting at zero. }
  weightDecay: double
