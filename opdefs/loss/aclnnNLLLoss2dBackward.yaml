# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNLLLoss2dBackward
summary: Computes the gradient of the per-pixel negative log-likelihood loss.
extends: nllLoss
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, dtype: self.dtype }
  self: { type: tensor, rank: 4 }
  target: { type: tensor, shape: 'reduce(self.shape, [1], false)' }
  weight: tensor
  reduction: int64
  ignoreIndex: int64
  totalWeight: { type: tensor, const: false }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - { use: 'sameShape(gradOutput, target)', when: reduction === 0 }
  - require: gradOutput.rank <= 1 && gradOutput.numel === 1
    when: reduction !== 0
    message: gradOutput has shape {gradOutput.shape}, but must have [] or [1]
  - require: weight.numel === self.shape[1]
    message: weight has shape {weight.shape}, but there are {self.shape[1]} classes
  - use: singleValue(totalWeight)
example: { gradOutput: 'float32[]', self: 'float32[2, 3, 2, 2]', target: 'int64[2, 2, 2]', weight: 'float32[3]', totalWeight: 'float32[]' }
