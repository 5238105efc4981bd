# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnFusedSgd
summary: Takes one step of gradient descent in place for a list of weights.
releases: [9.1.0, 9.2.0-beta.2]
products: a2-a3
let:
  buffered: momentumBufferListOptionalRef !== null && momentumBufferListOptionalRef.length > 0
params:
  paramsRef: { type: tensors, direction: inout, const: true, rank: 0..8, dtypes: floats }
  gradsRef: { type: tensors, direction: inout, const: true }
  momentumBufferListOptionalRef:
    type: tensors
    direction: inout
    optional: true
    const: true
    note: Given if, and only if, momentum is above 0.
  gradScaleOptional: { type: tensor, optional: true, note: Divides the gradients. }
  weightDecay: { type: float, default: 0 }
  momentum: { type: float, default: 0 }
  lr: { type: float, default: 0.001, note: The learning rate. }
  dampening: { type: float, default: 0, note: The share of the gradient that is kept out of the momentum. }
  nesterov: { type: bool, default: false }
  maximize: { type: bool, default: false }
  isFirstStep: { type: bool, note: Starts the momentum from the gradients. }
rules:
  - { accept: paramsRef.length === 0, first: true }
  - require: min(weightDecay, momentum, lr) >= 0
    message: weightDecay, momentum and lr are {[weightDecay, momentum, lr]}, but none may be negative
  - require: '!nesterov || (momentum > 0 && abs(dampening) < 1e-6)'
    message: momentum is {momentum} and dampening is {dampening}, but nesterov needs momentum and no dampening
  - require: buffered === (momentum >= 1e-6)
    message: momentum is {momentum}, but momentum buffers must be given if, and only if, it is above 0
  - require: paramsRef.every((x) => x.dtype === paramsRef[0].dtype)
    message: paramsRef holds {paramsRef.map((x) => x.dtype)}, but must have one dtype
  - use: optimizerState(gradsRef, paramsRef)
  - { use: 'optimizerState(momentumBufferListOptionalRef, paramsRef)', when: momentum >= 1e-6 }
example:
  paramsRef: ['float32[2]']
  gradsRef: ['float32[2]']
  momentumBufferListOptionalRef: ['float32[2]']
  momentum: 0.9
changes:
  9.2.0-beta.2:
    products: from-a2
