# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNLLLoss
summary: Computes the negative log-likelihood of the target classes.
extends: nllLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 1..2 }
  target: { type: tensor, shape: 'self.shape.slice(0, -1)' }
  weight: { type: tensor, shape: '[self.shape[-1]]' }
  reduction: int64
  ignoreIndex: int64
  out: { type: tensor, direction: out, defaultShape: 'reduction === 0 ? target.shape : []', defaultDtype: self.dtype }
  totalWeightOut: { type: tensor, direction: out }
rules:
  - use: holds(out, self.dtype)
  - use: holds(totalWeightOut, self.dtype)
  - use: lossPerSample(out, self, reduction)
  - use: singleValue(totalWeightOut)
  - require: self.shape[-1] > 0 || target.empty
    breaks: { self: 'float32[2, 0]', weight: 'float32[0]' }
    message: self has shape {self.shape}, which leaves no class for the targets
example: { self: 'float32[2, 3]', target: 'int64[2]', weight: 'float32[3]' }
