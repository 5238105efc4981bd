# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNormSilu
summary: Computes groupNorm followed by SiLU.
extends: groupNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
let:
  widened: (gamma !== null && gamma.dtype !== self.dtype) || (beta !== null && beta.dtype !== self.dtype)
  statisticsDtype: "on('ascend-950') && widened ? float32 : self.dtype"
params:
  self: tensor
  gamma: { type: tensor, optional: true, dtypes: floats }
  beta: { type: tensor, optional: true, dtypes: floats }
  group: int64
  eps: double
  out: { type: tensor, direction: out, dtype: self.dtype }
  meanOut: { type: tensor, direction: out, defaultDtype: statisticsDtype }
  rstdOut: { type: tensor, direction: out, defaultDtype: statisticsDtype }
rules:
  - use: sameDtype(beta, gamma)
  - { use: 'dtypeOrFloat32(gamma, self)', when: beta !== null || self.dtype === float32 || on('ascend-950') }
  - use: dtypeOrFloat32(beta, self)
    when: self.dtype === float32 || on('ascend-950')
    breaks: { self: 'float32[2, 4, 3]', gamma: null }
  - { use: 'equal(meanOut.dtype, statisticsDtype)', when: widened || !on('ascend-950') }
  - { use: 'equal(rstdOut.dtype, statisticsDtype)', when: widened || !on('ascend-950') }
  - require: self.shape[0] > 0 && self.shape[1] > 0
    products: before-950
    message: self has shape {self.shape}, but needs a sample and a channel
changes:
  8.1.RC1, 8.5.0: { products: [atlas-inference, atlas-a2, ascend-950] }
