# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLogSigmoidForward
summary: Computes log(sigmoid(x)), with the extra output that PyTorch's form has.
extends: activation
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: any }
  out: { type: tensor, direction: out }
  buffer:
    type: tensor
    direction: out
    optional: true
    defaultShape: self.shape
    defaultDtype: self.dtype
    note: Never written; logSigmoidBackward asks for it.
