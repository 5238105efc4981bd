# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnL1LossBackward
summary: Computes the gradient of l1Loss.
extends: pointwiseLossBackward
rename: { out: gradInput }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  gradOutput: { type: tensor, dtypes: any }
  self: { type: tensor, dtypes: any }
  target: { type: tensor, dtypes: any }
  reduction: int64
  gradInput: { type: tensor, direction: out, dtypes: any }
rules:
  - require: promotable(gradOutput.dtype, self.dtype, target.dtype)
    message: gradOutput, self and target have no common dtype
  - use: computesIn(computed, floats)
  - use: holds(gradInput, computed)
