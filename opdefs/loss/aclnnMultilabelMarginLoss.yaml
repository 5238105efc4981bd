# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMultilabelMarginLoss
summary: Computes the hinge loss of samples that may each have several classes.
extends: loss
without: [reduction]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, rank: 0..2, dtypes: floats, note: A score for each class. }
  target: { type: tensor, dtypes: indices, note: 'The classes of each sample, ended by -1.' }
  reduction: int64
  out:
    type: tensor
    direction: out
    defaultShape: 'reduction === 0 ? self.shape.slice(0, -1) : []'
    dtype: self.dtype
  isTarget:
    type: tensor
    direction: out
    defaultShape: target.shape
    dtype: self.dtype
    note: 1 for each class that is a target, else 0.
rules:
  - require: self.shape[-1] !== 0
    message: self has shape {self.shape}, which leaves no classes
  - require: 'self.rank === 2 ? target.shape === self.shape : target.rank <= 1 && target.numel === self.numel'
    message: target has shape {target.shape}, but self has {self.shape}
  - use: lossPerSample(out, self, reduction)
  - require: 'self.empty ? isTarget.empty && isTarget.rank <= 2 : isTarget.shape === target.shape'
    message: isTarget has shape {isTarget.shape}, but target has {target.shape}
  - accept: self.empty
  - use: receivesFormat(out, self)
  - use: receivesFormat(isTarget, target)
example: { self: 'float32[2, 3]', target: 'int64[2, 3]' }
changes:
  9.2.0-beta.2: { products: [atlas-training, from-a2] }
