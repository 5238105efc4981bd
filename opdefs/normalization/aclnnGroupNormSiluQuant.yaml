# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormSiluQuant
summary: Computes groupNorm followed by SiLU, and quantises the result to int8.
extends: groupNorm
releases: [9.0.0, 9.1.0, 9.2.0-beta.2]
products: a2-a3
params:
  self: { type: tensor, dtypes: [float16, bfloat16] }
  gamma: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  beta: { type: tensor, optional: true, dtypes: [float16, bfloat16] }
  quantScale: { type: tensor, dtypes: float32, note: 'The step of the quantisation: one, or one for each channel.' }
  group: int64
  eps: double
  activateSilu: { type: bool, default: true, note: Only true is supported. }
  out: { type: tensor, direction: out, dtypes: int8 }
  meanOut: { type: tensor, direction: out, dtype: self.dtype }
  rstdOut: { type: tensor, direction: out, dtype: self.dtype }
rules:
  - { use: 'sameDtype(gamma, self)', when: beta !== null }
  - use: sameDtype(beta, gamma)
  - require: quantScale.shape === [1] || quantScale.shape === [self.shape[1]]
    message: quantScale has shape {quantScale.shape}, but must have [1] or [{self.shape[1]}]
  - require: self.shape[0] > 0 && self.shape[1] > 0
    message: self has shape {self.shape}, but needs a sample and a channel
  - require: activateSilu
    message: activateSilu is {activateSilu}, but must be true
  - accept: self.empty
  - use: receivesFormat(out, self)
changes:
  9.2.0-beta.2: { products: from-a2 }
