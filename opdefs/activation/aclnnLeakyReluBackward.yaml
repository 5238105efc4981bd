# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnLeakyReluBackward
summary: Computes the gradient of leakyRelu.
extends: broadcastActivationGrad
rename: { gradInput: out }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, dtypes: [+float64] }
  self: { type: tensor, passAs: ND, dtypes: [+float64], note: The forward input or result. }
  negativeSlope: { type: scalar, dtypes: [reals, bool], default: 0.01 }
  selfIsResult: { type: bool, note: Whether self is the forward result. }
  out: { type: tensor, direction: out }
rules:
  - when: selfIsResult
    require: '!(negativeSlope.value < 0)'
    message: negativeSlope is {negativeSlope.value}, but must not be negative when selfIsResult is true
  - use: holds(out, promoted)
  - accept: out.empty
  - use: receivesFormat(out, self)
