# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnKlDiv
summary: Computes the Kullback-Leibler divergence of self from target.
extends: klDiv
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  reduced: 'reduction === 0 ? broadcast(self.shape, target.shape) : []'
params:
  self: tensor
  target: tensor
  reduction: int64
  logTarget: bool
  out:
    type: tensor
    direction: out
    dtypes: floats
    defaultShape: reduced
    defaultDtype: promote(self.dtype, target.dtype)
rules:
  - use: between(reduction, 0, 3)
  - { use: 'receivesShape(out, [])', when: 'reduction !== 0 && (self.empty || target.empty)' }
  - accept: self.empty || target.empty
  - use: broadcasts(target, self)
  - require: 'reduction === 0 ? out.shape === reduced : out.numel === 1'
    message: out has shape {out.shape}, but must have {reduced}
