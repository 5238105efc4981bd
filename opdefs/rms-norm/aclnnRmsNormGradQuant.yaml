# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRmsNormGradQuant
summary: Computes the gradients of RMS normalization, with that of the input quantized.
extends: rmsNormGradient
releases: [9.1.0, 9.2.0-beta.2]
products: ascend-950
params:
  dy: tensor
  x: tensor
  rstd: tensor
  gamma: tensor
  scalesX: { type: tensor, dtypes: floats, note: The one scale of dxOut. }
  offsetXOptional: { type: tensor, optional: true, dtypes: int32, note: The one offset of dxOut. }
  quantMode: { type: string, default: static, values: [static] }
  divMode: { type: bool, default: true, note: 'Whether the scale divides, or multiplies.' }
  dxOut: { type: tensor, direction: out, dtypes: [int8, hifloat8], defaultDtype: int8 }
  dgammaOut: { type: tensor, direction: out }
rules:
  - { use: "equal(quantMode, 'static')", status: 561002 }
  - { use: 'quantShaped(scalesX, [1])', status: 561002 }
  - { use: 'quantShaped(offsetXOptional, [1])', status: 561002 }
  - { use: 'dtypeOrFloat32(scalesX, dy)', status: 561002 }
  - { use: 'atLeast(dy.rank, 2)', status: 561002 }
  - { use: 'quantShaped(rstd, x.shape.slice(0, -gamma.rank))', status: 561002 }
example: { scalesX: 'float32[1]' }
