# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnStdMeanCorrection
summary: Computes the standard deviation and the mean along the given axes.
extends: spread
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: tensor
  dim: ints
  correction: int64
  keepdim: bool
  stdOut: { type: tensor, direction: out, rank: 0..8, dtypes: floats, defaultShape: reduced, defaultDtype: self.dtype }
  meanOut: { type: tensor, direction: out, rank: 0..8, dtypes: floats, defaultShape: reduced, defaultDtype: self.dtype }
rules:
  - use: sameDtype(stdOut, self)
    products: before-950
  - use: sameDtype(meanOut, self)
    products: before-950
  - when: dim !== null && dim.length > 0
    require: stdOut.shape === reduced && meanOut.shape === reduced
    message: stdOut has shape {stdOut.shape} and meanOut has {meanOut.shape}, but both must have {reduced}
  - accept: self.empty
  - use: receivesShape(meanOut, reduced)
  - { use: 'receivesShape(stdOut, reduced)', when: 'self.numel > correction' }
