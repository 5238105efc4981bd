# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSmoothL1Loss
summary: Computes an error that is squared below beta and absolute above it.
extends: pointwiseLoss
rename: { out: result }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  target: tensor
  reduction: int64
  beta: { type: float, default: 1, note: The error at which the two parts meet. }
  result: { type: tensor, direction: out, defaultShape: reduced }
rules:
  - use: holds(result, promote(self.dtype, target.dtype))
  - require: result.shape === pointwise
    when: reduction === 0
    message: result has shape {result.shape}, but without reduction must have {pointwise}
  - use: atLeast(beta, 0)
  - { use: 'fillableWhenEmpty(self, result)', when: reduction !== 0, guard: true }
  - use: fillableWhenEmpty(target, result)
    when: reduction !== 0
    guard: true
    breaks: { self: 'float32[1]', target: 'float32[0]', reduction: 1, result: 'complex64[]' }
  - { use: 'receivesShape(result, [])', when: 'reduction !== 0' }
  - accept: self.empty || target.empty
  - use: formatSuitsRank(result, reduced.length)
