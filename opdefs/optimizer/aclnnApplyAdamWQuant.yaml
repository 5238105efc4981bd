# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnApplyAdamWQuant
summary: Takes one AdamW step in place, with the running means quantized to 8 bits in blocks.
extends: [adamState, adamSettings]
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  varRef: { type: tensor, direction: inout }
  grad: { type: tensor, dtype: varRef.dtype }
  mRef:
    type: tensor
    direction: inout
    dtypes: uint8
    note: The running mean of the gradient, as positions in qmapM.
  vRef:
    type: tensor
    direction: inout
    dtypes: uint8
    note: The running mean of its square, as positions in qmapV.
  qmapM: { type: tensor, dtypes: float32, note: 256 levels in rising order. }
  qmapV: { type: tensor, dtypes: float32, note: 256 levels in rising order. }
  absmaxMRef: { type: tensor, direction: inout, dtypes: float32, note: The scale of each block. }
  absmaxVRef: { type: tensor, direction: inout, dtypes: float32, note: The scale of each block. }
  step: { type: tensor, dtypes: int64, note: 'The step count, from 1.' }
  lr: double
  beta1: double
  beta2: double
  weightDecay: double
  eps: double
  gnormScale: { type: double, note: Scales the gradient. }
  quantModeOptional: { type: string, optional: true, const: false, note: Ignored. }
  blockSize: { type: int64, default: 256, note: Must be 256. }
rules:
  - { use: 'equal(blockSize, 256)', status: 561002 }
  - { use: 'normElements(qmapM, 256)', status: 561002 }
  - { use: 'sameShape(qmapV, qmapM)', status: 561002 }
  - { use: 'equal(step.shape, [1])', status: 561002 }
changes:
  9.2.0-beta.2:
    products: from-a2
example: { qmapM: 'float32[256]', qmapV: 'float32[256]', step: 'int64[1]' }
