# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnL1Loss
summary: Computes the absolute error between self and target.
extends: pointwiseLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, dtypes: any }
  target: { type: tensor, dtypes: any }
  reduction: int64
  out: { type: tensor, direction: out, shape: reduced }
rules:
  - require: isFloat(self.dtype) || !isFloat(target.dtype)
    when: reduction === 0
    message: self is {self.dtype} and target is {target.dtype}, but without reduction a float target needs a float self
  - require: isFloat(self.dtype) || isFloat(target.dtype)
    when: reduction === 1
    message: self is {self.dtype} and target is {target.dtype}, but the mean needs one of them to be a float
  - use: promotes(self, target)
  - use: computesIn(promote(self.dtype, target.dtype), [...floats, int64])
  - use: holds(out, promote(self.dtype, target.dtype))
  - { use: 'fillableWhenEmpty(self, out)', when: reduction !== 0, guard: true }
  - use: fillableWhenEmpty(target, out)
    when: reduction !== 0
    guard: true
    breaks: { self: 'float32[1]', target: 'float32[0]', reduction: 1, out: 'complex64[]' }
