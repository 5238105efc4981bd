# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormQuantV2
summary: Applies RMS normalization with a bias to x1 + x2, and quantizes the result with given scales.
extends: addRmsNormQuant
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  perTensor: >-
    on('before-950') && divMode && scales2Optional === null && zeroPoints2Optional === null && scales1.shape === [1] &&
    zeroPoints1Optional !== null && zeroPoints1Optional.shape === [1] && (gamma.shape === [x1.shape[-1]] || gamma.shape === [1,
    x1.shape[-1]])
  givesSum: '!perTensor || betaOptional !== null'
  singleScale: perTensor && (betaOptional !== null || xOut === null)
params:
  x1: { type: tensor, dtypes: { all: [float16, bfloat16], ascend-950: [+float32] } }
  x2: { type: tensor, dtypes: { all: [float16, bfloat16], ascend-950: [+float32] } }
  gamma: { type: tensor, dtypes: { all: [float16, bfloat16], ascend-950: [+float32] } }
  scales1:
    type: tensor
    dtypes: [float16, float32, bfloat16]
    note: 'The scales of y1Out: shaped like gamma or, with one zero point, a single value.'
  scales2Optional: { type: tensor, optional: true, dtypes: { all: [float32, bfloat16], ascend-950: [+float16] } }
  zeroPoints1Optional: { type: tensor, optional: true, dtypes: { all: [int8, int32, bfloat16], ascend-950: [+floats] } }
  zeroPoints2Optional: { type: tensor, optional: true, dtypes: { all: [int32, bfloat16], ascend-950: [+floats] } }
  betaOptional:
    type: tensor
    optional: true
    dtypes: { all: [float16, bfloat16], ascend-950: [+float32] }
    rank: 1..8
    note: Added after weighting.
  axis: int64
  epsilon: double
  divMode: bool
  y1Out: { type: tensor, direction: out, dtypes: int8 }
  y2Out: { type: tensor, direction: out }
  xOut:
    type: tensor
    direction: out
    optional: true
    when: givesSum
    dtypes: { all: [float16, bfloat16], ascend-950: [+float32] }
    note: The sum; left out where rmsNormOut is produced.
  rmsNormOut:
    type: tensor
    direction: out
    optional: true
    when: '!givesSum'
    dtypes: [float16, bfloat16]
    defaultDtype: x1.dtype
    defaultShape: x1.shape
    note: The result before quantizing, produced with a single scale and no bias.
rules:
  - { first: true, accept: x1.empty || gamma.empty || y2Out.empty }
  - require: 'givesSum ? xOut !== null && rmsNormOut === null : (xOut === null) !== (rmsNormOut === null)'
    status: 161001
    first: true
    param: xOut
    message: >-
      this call needs xOut and no rmsNormOut, which takes its place only with one scale (scales1 has shape {scales1.shape}) and no
      bias
  - { products: before-950, use: 'sameShape(y1Out, x1)' }
  - { when: perTensor, use: 'sameDtype(x2, x1)' }
  - { when: perTensor, use: 'sameDtype(gamma, x1)' }
  - { use: 'receivesShape(y1Out, x1.shape)', products: ascend-950 }
  - { use: 'receivesShape(xOut, x1.shape)', when: "on('ascend-950') || singleScale" }
  - { use: 'receivesShape(y2Out, x1.shape)', when: 'scales2Optional !== null', products: ascend-950 }
  - use: receivesShape(rmsNormOut, x1.shape)
  - use: receivesDtype(rmsNormOut, x1.dtype)
  - use: receivesDtype(xOut, x1.dtype)
  - { use: 'givenScalesKernel(x1, x2, gamma, scales1, scales2Optional, zeroPoints1Optional, zeroPoints2Optional)', status: 561002 }
  - { use: 'sameDtype(betaOptional, x1)', status: 561002 }
  - { use: 'sameShape(betaOptional, gamma)', products: ascend-950, status: 561002 }
  - accept: on('ascend-950') || singleScale
  - use: sameShape(x2, x1)
  - use: sameShape(y2Out, x1)
  - use: sameShape(xOut, x1)
  - use: sameShape(scales1, gamma)
  - use: sameShape(scales2Optional, gamma)
  - use: sameShape(zeroPoints1Optional, gamma)
  - use: sameShape(zeroPoints2Optional, gamma)
  - use: sameShape(betaOptional, gamma)
  - use: normalizesOver(x1, gamma.shape)
  - { products: atlas-inference, use: 'atLeast(gamma.numel, 32)' }
changes:
  9.2.0-beta.2:
    params:
      y1Out: { dtypes: { ascend-950: [+float8s] } }
      rmsNormOut: { dtypes: { ascend-950: [+float32] } }
