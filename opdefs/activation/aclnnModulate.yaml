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
  - require: fits(scaleOptional) && (!self.empty || scaleOptional.empty)
    message: scaleOptional has shape {scaleOptional.shape}, which does not suit self of shape {self.shape}
  - require: fits(shiftOptional) && (!self.empty || shiftOptional.empty)
    message: shiftOptional has shape {shiftOptional.shape}, which does not suit self of shape {self.shape}
example: { self: 'float32[2, 3, 4]', scaleOptional: 'float32[2, 4]', shiftOptional: 'float32[2, 4]' }
