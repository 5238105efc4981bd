# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedAdamw
summary: Takes one AdamW step in place for a list of weights.
extends: adamSettings
releases: [9.2.0-beta.2]
products: from-a2
params:
  paramsRef: { type: tensors, direction: inout, const: true, dtypes: floats, contiguous: true }
  grads: tensors
  expAvgsRef: { type: tensors, direction: inout, const: true, contiguous: true, note: The running means of the gradients. }
  expAvgSqsRef: { type: tensors, direction: inout, const: true, contiguous: true, note: The running means of their squares. }
  maxExpAvgSqsRef:
    type: tensors
    direction: inout
    optional: true
    const: true
    contiguous: true
    note: The largest mean squares so far; needed with amsgrad.
  stateSteps: { type: tensors, dtypes: [float32, int64], note: The step count of each weight. }
  gradScaleOptional: { type: tensor, optional: true, note: Divides the gradients. }
  foundInfOptional: { type: tensor, optional: true, dtypes: float32, note: 'If 1, the step is skipped.' }
  lr: double
  beta1: double
  beta2: double
  weightDecay: { type: double, default: 0.01 }
  eps: double
  amsgrad: bool
  maximize: bool
rules:
  - require: min(lr, beta1, beta2, weightDecay) >= 0
    message: lr, beta1, beta2 and weightDecay are {[lr, beta1, beta2, weightDecay]}, but none may be negative
    first: true
  - require: '!amsgrad || maxExpAvgSqsRef !== null'
    message: amsgrad needs maxExpAvgSqsRef
    first: true
  - require: paramsRef.length > 0 && paramsRef.every((x) => x.dtype === paramsRef[0].dtype)
    message: paramsRef holds {paramsRef.map((x) => x.dtype)}, but needs at least one tensor, and one dtype
  - use: optimizerState(grads, paramsRef)
  - use: optimizerState(expAvgsRef, paramsRef)
  - use: optimizerState(expAvgSqsRef, paramsRef)
  - require: stateSteps.length === paramsRef.length && stateSteps.every((x) => x.dtype === stateSteps[0].dtype)
    message: stateSteps holds {stateSteps.map((x) => x.dtype)}, but needs {paramsRef.length} tensors of one dtype
  - require: maxExpAvgSqsRef.map((x) => x.dtype) === paramsRef.map((x) => x.dtype)
    message: maxExpAvgSqsRef holds {maxExpAvgSqsRef.map((x) => x.dtype)}, but paramsRef holds {paramsRef.map((x) => x.dtype)}
