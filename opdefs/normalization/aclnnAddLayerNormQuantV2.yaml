# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLayerNormQuantV2
summary: Computes addLayerNormQuant, and also returns the normalised sum before quantising.
extends: addLayerNormQuant
releases: [9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x1: tensor
  x2: tensor
  gamma: tensor
  beta: tensor
  biasOptional: { type: tensor, optional: true }
  scales1Optional: { type: tensor, optional: true }
  scales2Optional: { type: tensor, optional: true }
  zeroPoints1Optional: { type: tensor, optional: true }
  zeroPoints2Optional: { type: tensor, optional: true }
  quantMode: string
  epsilon: double
  additionalOutput: bool
  divMode: bool
  y1Out: { type: tensor, direction: out }
  y2Out: { type: tensor, direction: out }
  xOut: { type: tensor, direction: out }
  layernormRes: { type: tensor, direction: out, shape: x1.shape, dtype: x1.dtype, note: The normalised sum. }
  outScales1Out: { type: tensor, direction: out }
  outScales2Out: { type: tensor, direction: out }
rules:
  - { use: "equal(quantMode, 'static')", when: dynamic, products: before-950 }
  - require: scales1Optional.shape === gamma.shape || (scales1Optional.shape === [1] && gamma.shape === [1, x1.shape[-1]])
    when: '!dynamic'
    message: scales1Optional has shape {scales1Optional.shape}, but must have gamma's {gamma.shape}, or [1] where gamma is one row
  - use: sameShape(zeroPoints1Optional, scales1Optional)
  - { use: present(scales2Optional), when: zeroPoints2Optional !== null, guard: true }
  - use: sameShape(zeroPoints2Optional, scales2Optional)
example: { x1: 'float16[2, 32]', x2: 'float16[2, 32]', gamma: 'float16[32]', beta: 'float16[32]', scales1Optional: 'float16[32]', quantMode: static }
