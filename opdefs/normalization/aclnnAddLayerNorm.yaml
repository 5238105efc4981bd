# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddLayerNorm
summary: Adds two tensors and a bias, and normalises the sum over its last axes.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  summed: 'x1.dtype === x2.dtype ? x1.dtype : float32'
params:
  x1: { type: tensor, rank: 1..8, dtypes: floats }
  x2: { type: tensor, dtypes: floats }
  gamma: { type: tensor, note: The scale; its shape names the normalised axes. }
  beta: { type: tensor, dtype: gamma.dtype, note: The shift. }
  biasOptional: { type: tensor, optional: true, dtype: summed, note: Shaped like gamma or like x1. }
  epsilon: { type: double, default: 1.0e-5, note: Added to the variance. }
  additionalOutput: { type: bool, default: false, note: Whether xOut is written. }
  yOut: { type: tensor, direction: out, const: true, shape: x1.shape, dtype: summed, contiguous: true }
  meanOut: { type: tensor, direction: out, const: true, dtypes: float32, shape: 'layerStatistics(x1, gamma.rank)', contiguous: true }
  rstdOut:
    type: tensor
    direction: out
    const: true
    dtypes: float32
    shape: layerStatistics(x1, gamma.rank)
    contiguous: true
    note: The reciprocal of the standard deviation.
  xOut: { type: tensor, direction: out, const: true, shape: x1.shape, dtype: summed, contiguous: true, note: The sum. }
rules:
  - require: x1.dtype === x2.dtype || x1.dtype === float32 || x2.dtype === float32
    message: x1 is {x1.dtype} and x2 is {x2.dtype}, but where they differ one must be float32
  - use: oneOf(gamma.dtype, [summed, float32])
  - { use: 'sameDtype(x2, x1)', products: atlas-inference }
  - { use: 'sameDtype(gamma, x1)', products: atlas-inference }
  - use: yOut.dtype
  - use: xOut.dtype
  - { use: 'sameShape(x2, x1)', status: 561002 }
  - { use: 'normalizesOver(x1, gamma.shape)', status: 561002 }
  - { use: 'sameShape(beta, gamma)', status: 561002 }
  - { use: yOut.shape, status: 561002 }
  - { use: meanOut.shape, status: 561002 }
  - { use: rstdOut.shape, status: 561002 }
  - { use: xOut.shape, status: 561002 }
  - { use: notEmpty(x1), when: '!meanOut.empty', status: 561002 }
  - require: >-
      biasOptional.shape === x1.shape || (biasOptional.rank <= x1.rank && biasOptional.numel === gamma.numel &&
      biasOptional.shape.slice(-gamma.rank) === gamma.shape)
    products: ascend-950
    status: 561002
    message: biasOptional has shape {biasOptional.shape}, but must have that of gamma, {gamma.shape}, or of x1, {x1.shape}
example: { x1: 'float16[2, 16]', x2: 'float16[2, 16]', gamma: 'float16[16]', beta: 'float16[16]' }
