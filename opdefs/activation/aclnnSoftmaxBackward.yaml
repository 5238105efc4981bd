# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSoftmaxBackward
summary: Computes the gradient of softmax.
extends: softmaxGrad
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: tensor
  output: tensor
  dim: int64
  out: { type: tensor, direction: out }
