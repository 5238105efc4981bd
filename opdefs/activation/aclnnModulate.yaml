# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnModulate
summary: Computes self * (1 + scale) + shift, with one scale and shift for each batch and feature.
extends: activation
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  fits(x): x.shape === [self.shape[0], self.shape[2]] || x.shape === [self.shape[0], 1, self.shape[2]]
params:
  self: { type: tensor, rank: 3, note: 'Shape [batch, length, features].' }
  scaleOptional: { type: tensor, optional: true, dtype: self.dtype, note: 'Shape [batch, features] or [batch, 1, features].' }
  shiftOptional: { type: tensor, optional: true, dtype: self.dtype, note: 'Shape [batch, features] or [batch, 1, features].' }
  out: { type: tensor, direction: out }
rules:
  # The library reads the optional tensors' formats and sizes without testing them for null, until one is not ND or not empty.
  - when: scaleOptional === null || shiftOptional === null
    require: >-
      !(self.format === ND && (scaleOptional === null || scaleOptional.format === ND))
      && !(self.empty && (scaleOptional === null || scaleOptional.empty))
    status: 161001
    guard: true
    message: scaleOptional and shiftOptional are both needed where self ({self.format}, shape {self.shape}) is ND or empty
    breaks: { self: 'float32[2, 3, 4] ND', shiftOptional: null }
  - require: fits(scaleOptional) && (!self.empty || scaleOptional.empty)
    message: scaleOptional has shape {scaleOptional.shape}, which does not suit self of shape {self.shape}
  - require: fits(shiftOptional) && (!self.empty || shiftOptional.empty)
    message: shiftOptional has shape {shiftOptional.shape}, which does not suit self of shape {self.shape}
example: { self: 'float32[2, 3, 4]', scaleOptional: 'float32[2, 4]', shiftOptional: 'float32[2, 4]' }
