# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAvgPool2dBackward
summary: Computes the gradient of avgPool2d.
extends: poolWindow
without: ['allAtLeast(padding, 0)']
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  spatial: 2
params:
  gradOutput: { type: tensor, rank: 3..4, formats: [NCHW, NCL], dtypes: floats }
  self: { type: tensor, formats: [NCHW, NCL], dtypes: floats, note: The input of the forward op. }
  kernelSize: ints
  stride: { type: ints, optional: true }
  padding: ints
  ceilMode: bool
  countIncludePad: bool
  divisorOverride: int64
  cubeMathType: int8
  gradInput: { type: tensor, direction: out, formats: [NCHW, NCL], shape: self.shape, dtype: gradOutput.dtype }
rules:
  - use: sameRank(gradInput, gradOutput)
  - require: gradOutput.format === NCHW && gradInput.format === NCHW
    when: gradOutput.rank === 4
    message: gradOutput has format {gradOutput.format} and gradInput has {gradInput.format}, but with 4 axes both must be NCHW
  - use: between(cubeMathType, 0, 3)
  - accept: gradOutput.empty || self.empty
  - { use: present(stride), when: '!gradOutput.empty && !self.empty', status: 161002, guard: true }
  - use: allAtLeast(padding, 0)
    when: on('ascend-950') || (on('a2-a3') && (ceilMode || !countIncludePad))
    id: negativePadding
  - { use: 'between(divisorOverride, -255, 255)', products: [atlas-training, atlas-inference] }
  - require: prod(gradOutput.shape.slice(0, -2)) === prod(self.shape.slice(0, -2))
    when: on('a2-a3') && (ceilMode || !countIncludePad)
    message: gradOutput has shape {gradOutput.shape} and self has {self.shape}, but batch and channels must agree
example: { gradOutput: 'float16[1, 2, 2, 2]', self: 'float16[1, 2, 4, 4]', kernelSize: [2], stride: [2], ceilMode: true }
changes:
  8.1.RC1, 8.5.0: { products: [atlas-training, atlas-inference, a2-a3] }
