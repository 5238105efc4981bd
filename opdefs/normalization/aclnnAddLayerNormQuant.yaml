# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLayerNormQuant
summary: Adds two tensors and a bias, normalises the sum, and quantises it to int8 once or twice.
extends: addLayerNormQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  x1: tensor
  x2: tensor
  gamma: tensor
  beta: tensor
  biasOptional: { type: tensor, optional: true }
  scales1Optional: { type: tensor, optional: true, shape: gamma.shape }
  scales2Optional: { type: tensor, optional: true, shape: gamma.shape }
  zeroPoints1Optional: { type: tensor, optional: true, shape: gamma.shape }
  zeroPoints2Optional: { type: tensor, optional: true, shape: gamma.shape }
  quantMode: { type: string, default: dynamic }
  epsilon: double
  additionalOutput: bool
  divMode: bool
  y1Out: { type: tensor, direction: out }
  y2Out: { type: tensor, direction: out }
  xOut: { type: tensor, direction: out }
  outScales1Out: { type: tensor, direction: out }
  outScales2Out: { type: tensor, direction: out }
rules:
  - use: normalizesOver(x1, gamma.shape)
  - use: equal(gamma.rank, 1)
    when: dynamic
    breaks: { gamma: 'float16[2, 32]', beta: 'float16[2, 32]', scales1Optional: null, scales2Optional: null }
  - require: scales1Optional !== null
    when: scales2Optional !== null
    message: scales2Optional needs scales1Optional
  - require: (zeroPoints2Optional !== null) === (zeroPoints1Optional !== null && scales2Optional !== null)
    message: zeroPoints2Optional must be given exactly when zeroPoints1Optional and scales2Optional both are
example:
  x1: float16[2, 32]
  x2: float16[2, 32]
  gamma: float16[32]
  beta: float16[32]
  scales1Optional: float16[32]
  scales2Optional: float16[32]
  zeroPoints1Optional: null
  zeroPoints2Optional: null
  quantMode: dynamic
