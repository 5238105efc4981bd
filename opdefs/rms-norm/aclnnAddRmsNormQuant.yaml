# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormQuant
summary: Applies RMS normalization to x1 + x2, and quantizes the result once or twice with given scales.
extends: addRmsNormQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
params:
  x1: tensor
  x2: tensor
  gamma: tensor
  scales1: tensor
  scales2Optional: { type: tensor, optional: true }
  zeroPoints1Optional: { type: tensor, optional: true, dtypes: [floats, bfloat16, int32] }
  zeroPoints2Optional: { type: tensor, optional: true }
  axis: int64
  epsilon: double
  divMode: bool
  y1Out: { type: tensor, direction: out, dtypes: quantBytes }
  y2Out: { type: tensor, direction: out }
  xOut: { type: tensor, direction: out }
rules:
  - accept: x1.empty || gamma.empty || y2Out.empty
  - use: receivesShape(y1Out, x1.shape)
  - { use: 'receivesShape(y2Out, x1.shape)', when: 'scales2Optional !== null' }
  - use: receivesShape(xOut, x1.shape)
  - use: receivesDtype(xOut, x1.dtype)
  - { use: 'givenScalesKernel(x1, x2, gamma, scales1, scales2Optional, zeroPoints1Optional, zeroPoints2Optional)', status: 561002 }
  - dtypesOf: [x1, scales1, scales2Optional, zeroPoints1Optional, zeroPoints2Optional]
    status: 561002
    rows:
      all:
        - [quantHalves, float32, float32, int32, int32]
      from-a2:
        - [bfloat16, bfloat16, bfloat16, bfloat16, bfloat16]
      ascend-950:
        - [float16, float16, float16, float16, float16]
        - [floats, float32, float32, float32, float32]
changes:
  8.1.RC1:
    params:
      y1Out: { const: true }
      y2Out: { const: true }
      xOut: { const: true }
