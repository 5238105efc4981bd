# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnEluBackward
summary: Computes the gradient of elu.
extends: mixedActivationGrad
rename: { self: selfOrResult }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: tensor
  alpha: { type: scalar, default: 1 }
  scale: { type: scalar, default: 1 }
  inputScale: { type: scalar, default: 1 }
  isResult: { type: bool, note: Whether selfOrResult is the forward result. }
  selfOrResult: { type: tensor, dtype: gradOutput.dtype, note: The forward input or result. }
  gradInput: { type: tensor, direction: out }
rules:
  - use: castsTo(alpha, float32)
  - use: castsTo(scale, float32)
  - use: castsTo(inputScale, float32)
  - use: holds(gradInput, gradOutput.dtype)
  - when: isResult
    require: '!(alpha.value < 0)'
    message: alpha is {alpha.value}, but must not be negative when isResult is true
