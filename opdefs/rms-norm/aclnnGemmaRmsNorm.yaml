# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGemmaRmsNorm
summary: Divides x by its root mean square over the last axes, and multiplies by 1 + gamma.
extends: rmsNormKernel
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  x: tensor
  gamma: tensor
  epsilon: double
  yOut: { type: tensor, direction: out, const: true }
  rstdOut: { type: tensor, direction: out, const: true }
rules:
  - { use: 'keepsOrReduces(rstdOut, x)', status: 561002 }
  - { use: 'sameShape(yOut, x)', status: 561002 }
changes:
  9.2.0-beta.2:
    products: from-a2
