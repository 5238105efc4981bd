# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNLLLossBackward
summary: Computes the gradient of the negative log-likelihood loss.
extends: nllLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, dtype: self.dtype }
  self: { type: tensor, rank: 1..2 }
  target: { type: tensor, rank: 0..1 }
  weight: { type: tensor, shape: '[self.shape[-1]]' }
  reduction: int64
  ignoreIndex: int64
  totalWeight: tensor
  out: { type: tensor, direction: out, shape: self.shape, defaultDtype: self.dtype }
rules:
  - use: holds(out, self.dtype)
  - require: 'target.rank === 0 ? self.rank === 1 : target.shape[0] === self.shape[0]'
    message: target has shape {target.shape}, but needs one class for each row of the shape {self.shape}
  - use: singleValue(totalWeight)
  - use: lossPerSample(gradOutput, self, reduction)
  - accept: self.empty
  - use: receivesFormat(out, self)
example: { gradOutput: 'float32[]', self: 'float32[2, 3]', target: 'int64[2]', weight: 'float32[3]', totalWeight: 'float32[]' }
