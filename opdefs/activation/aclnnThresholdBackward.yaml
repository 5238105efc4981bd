# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnThresholdBackward
summary: Passes the gradient where self is above a threshold; with 0, this is the gradient of relu.
extends: broadcastActivationGrad
rename: { gradInput: out }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, dtypes: { all: [+int8, +uint8, +int32], ascend-950: [+int64] } }
  self: { type: tensor, dtypes: any, dtype: gradOutput.dtype }
  threshold: scalar
  out: { type: tensor, direction: out, dtype: gradOutput.dtype }
rules:
  - when: self.dtype === int64
    products: ascend-950
    require: abs(threshold.value) <= 2 ** -23
    message: threshold is {threshold.value}, but must be 0 for int64 tensors
