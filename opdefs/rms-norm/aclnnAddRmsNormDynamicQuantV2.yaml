# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormDynamicQuantV2
summary: Applies RMS normalization with a bias to x1 + x2, and quantizes each row once or twice.
extends: addRmsNormDynamicQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
# The shape depends on the dtype of the tensor given, so a rule checks it.
without: [y1Out.shape, y2Out.shape]
let:
  isDual: >-
    outputMask !== null && outputMask.length === 2 && on('a2-a3') ? outputMask[1] : smoothScale1Optional !== null &&
    smoothScale2Optional !== null
  packs: y1Out.dtype === int32 || y1Out.dtype === int4
  quantized: quantPackedShape(x1.shape, y1Out.dtype)
params:
  x1: tensor
  x2: tensor
  gamma: tensor
  smoothScale1Optional: { type: tensor, optional: true }
  smoothScale2Optional: { type: tensor, optional: true }
  betaOptional: { type: tensor, optional: true, dtypes: quantHalves, note: Added after weighting. }
  epsilon: double
  outputMask: { type: bools, optional: true, note: Which of the two quantizations are wanted. }
  y1Out: { type: tensor, direction: out, dtypes: { a2-a3: [int8, int4, int32], ascend-950: [int8, float8s] }, shape: x1.shape }
  y2Out: { type: tensor, direction: out, shape: 'isDual ? x1.shape : [1]' }
  xOut: { type: tensor, direction: out }
  scale1Out: { type: tensor, direction: out }
  scale2Out: { type: tensor, direction: out }
rules:
  - when: y1Out.dtype === int32
    require: y1Out.shape[-1] * 8 === x1.shape[-1]
    message: y1Out has shape {y1Out.shape}, but as int32 its last axis must be an eighth of that of x1 ({x1.shape})
  - products: ascend-950
    require: isDual || y2Out.rank === 0 || y2Out.shape === [1]
    param: y2Out
    message: y2Out has shape {y2Out.shape}, but without both smoothing scales it must be [1] or []
  - use: length(outputMask, [2])
  - require: outputMask[0] || outputMask[1]
    message: outputMask is {outputMask}, which asks for no output
  - when: outputMask !== null
    require: (outputMask[0] || smoothScale1Optional === null) && (outputMask[1] || smoothScale2Optional === null)
    message: outputMask is {outputMask}, which turns off an output whose smoothing scale is given
  - { when: outputMask === null || on('ascend-950'), use: 'quantNeeds(smoothScale2Optional, smoothScale1Optional)' }
  - accept: x1.empty || x2.empty || gamma.empty || y2Out.empty
  - { when: '!packs || outputMask === null || outputMask[0]', use: 'receivesShape(y1Out, quantized)' }
  - { when: isDual, use: 'receivesShape(y2Out, quantized)' }
  - { when: '!isDual && !packs', use: 'receivesShape(y2Out, [1])' }
  - use: receivesShape(xOut, x1.shape)
  - use: receivesDtype(xOut, x1.dtype)
  - { use: 'quantShaped(gamma, [x1.shape[-1]])', status: 561002 }
  - { use: 'sameRank(x2, x1)', status: 561002 }
  - { use: 'sameShape(x2, x1)', products: ascend-950, status: 561002 }
  - { use: 'sameShape(betaOptional, gamma)', products: ascend-950, status: 561002 }
  - { use: 'sameShape(smoothScale1Optional, gamma)', status: 561002 }
  - { use: 'sameShape(smoothScale2Optional, gamma)', status: 561002 }
  - { use: 'sameDtype(betaOptional, x1)', status: 561002 }
  - { use: 'rowQuantKernel(x1, x2, gamma, smoothScale1Optional, smoothScale2Optional, epsilon)', status: 561002 }
changes:
  8.5.0:
    products: a2-a3
  9.0.0:
    products: a2-a3
  9.2.0-beta.2:
    params:
      y1Out: { dtypes: { ascend-950: [+int32, +int4] } }
