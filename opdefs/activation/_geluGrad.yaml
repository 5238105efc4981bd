# yaml-language-server: $schema=../opdef.schema.json
format: 1
# Only the promoted dtype is checked, so one input may hold integers.
family: geluGrad
extends: broadcastActivationGrad
params:
  gradOutput: { type: tensor, dtypes: [+bfloat16, +integers, +bool] }
  self: { type: tensor, dtypes: [+bfloat16, +integers, +bool] }
rules:
  - require: isFloat(promoted)
    message: gradOutput is {gradOutput.dtype} and self is {self.dtype}, but one must be floating-point
  - require: promoted !== bfloat16
    products: before-a2
    message: gradOutput is {gradOutput.dtype} and self is {self.dtype}, but this product has no bfloat16 result
