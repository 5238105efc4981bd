# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPreluBackward
summary: Computes the gradients of prelu.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, rank: 0..8, dtype: self.dtype, note: The gradient of the forward result. }
  self: { type: tensor, rank: 0..8, dtypes: floats, note: The forward input. }
  weight: { type: tensor, rank: 0..8, dtype: self.dtype, note: 'One slope, or one for each channel (axis 1).' }
  gradInput: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
  gradWeight: { type: tensor, direction: out, shape: 'weight.numel === 1 ? weight.shape : [weight.numel]', dtype: self.dtype }
rules:
  - use: preluWeight(weight, self)
  - use: broadcastsTo(gradOutput, self.shape)
