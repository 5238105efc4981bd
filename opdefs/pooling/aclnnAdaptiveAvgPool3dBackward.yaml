# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAdaptiveAvgPool3dBackward
summary: Computes the gradient of adaptiveAvgPool3d.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  toOneElement: gradOutput.shape.slice(-3) === [1, 1, 1]
params:
  gradOutput: { type: tensor, formats: public, dtype: self.dtype }
  self: { type: tensor, rank: 4..5, dtypes: [floats, float64], note: The input of the forward op. }
  out: { type: tensor, direction: out, shape: self.shape, dtype: self.dtype }
rules:
  - use: onlyBatchEmpty(self)
  - { use: notEmpty(self), products: before-950 }
  - use: poolPlanes(gradOutput, self, 3)
  - use: onlyBatchEmpty(gradOutput)
  - use: sameFormat(self, gradOutput)
  - use: sameFormat(out, self)
  - require: toOneElement
    when: on('atlas-training') || (on('from-a2') && self.dtype === float64)
    message: gradOutput has shape {gradOutput.shape}, but for {self.dtype} on this product its last three axes must have size 1
example: { gradOutput: 'float32[1, 2, 1, 1, 1]', self: 'float32[1, 2, 4, 4, 4]' }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
