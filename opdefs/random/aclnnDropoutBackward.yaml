# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutBackward
summary: Computes the gradient of dropout.
extends: dropoutGrad
rename: { input: gradOutput }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: tensor
  mask: tensor
  scale: double
  out: { type: tensor, direction: out }
rules:
  - require: '!(scale < 1) || abs(scale) <= 2 ** -52'
    message: scale is {scale}, but must be 0 or at least 1
  - { use: 'receivesFormat(out, gradOutput)', when: '!gradOutput.empty && (scale === 0 || scale === 1)' }
