# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutV3Grad
summary: Computes the gradient of dropoutV3.
extends: dropoutGrad
rename: { input: gradY, out: gradX }
releases: [9.2.0-beta.2]
products: ascend-950
params:
  gradY: tensor
  mask: tensor
  scale: double
  gradX: { type: tensor, direction: out, contiguous: true }
