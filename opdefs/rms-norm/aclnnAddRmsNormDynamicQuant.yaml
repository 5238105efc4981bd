# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddRmsNormDynamicQuant
summary: Applies RMS normalization to x1 + x2, and quantizes each row once or twice with scales taken from it.
extends: addRmsNormDynamicQuant
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  x1: tensor
  x2: tensor
  gamma: tensor
  smoothScale1Optional: { type: tensor, optional: true }
  smoothScale2Optional: { type: tensor, optional: true }
  epsilon: double
  y1Out: { type: tensor, direction: out, dtypes: quantBytes }
  y2Out: { type: tensor, direction: out }
  xOut: { type: tensor, direction: out }
  scale1Out: { type: tensor, direction: out }
  scale2Out: { type: tensor, direction: out }
rules:
  - { use: 'sameShape(x2, x1)', status: 561002 }
  - { use: 'quantShaped(gamma, [x1.shape[-1]])', status: 561002 }
  - { use: 'sameShape(smoothScale1Optional, gamma)', status: 561002 }
  - { use: 'sameShape(smoothScale2Optional, gamma)', status: 561002 }
  - accept: x1.empty || gamma.empty || y2Out.empty
  - use: receivesShape(y1Out, x1.shape)
  - use: receivesShape(xOut, x1.shape)
  - use: receivesDtype(xOut, x1.dtype)
  - use: 'receivesShape(y2Out, isDual ? x1.shape : [1])'
  - { use: 'quantNeeds(smoothScale2Optional, smoothScale1Optional)', status: 561002 }
  - { use: 'rowQuantKernel(x1, x2, gamma, smoothScale1Optional, smoothScale2Optional, epsilon)', status: 561002 }
changes:
  8.1.RC1:
    params:
      y1Out: { const: true }
      y2Out: { const: true }
      xOut: { const: true }
      scale1Out: { const: true }
      scale2Out: { const: true }
