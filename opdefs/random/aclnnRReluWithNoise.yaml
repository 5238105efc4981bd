# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRReluWithNoise
summary: Multiplies the negative elements by random slopes in training, and otherwise by their mean.
extends: seeded
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, a2-a3]
params:
  self: { type: tensor, dtypes: floats }
  noise:
    type: tensor
    direction: inout
    const: true
    dtype: self.dtype
    note: 'In training, receives the factor used for each element.'
  lower: { type: scalar, dtypes: [floats, bfloat16, float64], default: 0.125, note: The least slope. }
  upper: { type: scalar, dtypes: [floats, bfloat16, float64], default: 0.3333333333333333, note: The greatest slope. }
  training: { type: bool, default: false }
  seed: int64
  offset: int64
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - when: training
    require: noise.numel >= self.numel
    message: noise has {noise.numel} elements, but needs at least the {self.numel} of self
  - use: sameFormat(noise, self)
  - use: sameFormat(out, self)
changes:
  9.2.0-beta.2: { products: [atlas-training, from-a2] }
