# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNLLLoss2d
summary: Computes the negative log-likelihood of the target class of each pixel.
extends: nllLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 4 }
  target: { type: tensor, shape: 'reduce(self.shape, [1], false)' }
  weight: tensor
  reduction: int64
  ignoreIndex: int64
  out: { type: tensor, direction: out, defaultShape: 'reduction === 0 ? target.shape : []', defaultDtype: self.dtype }
  totalWeightOut: { type: tensor, direction: out }
rules:
  - use: holds(out, self.dtype)
  - use: holds(totalWeightOut, self.dtype)
  - require: weight.shape[0] === self.shape[1]
    message: weight has shape {weight.shape}, but there are {self.shape[1]} classes
  - { use: 'sameShape(out, target)', when: reduction === 0 }
  - { use: singleValue(out), when: reduction !== 0 }
  - use: singleValue(totalWeightOut)
example: { self: 'float32[2, 3, 2, 2]', target: 'int64[2, 2, 2]', weight: 'float32[3]' }
