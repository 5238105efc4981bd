# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnScaledMaskedSoftmaxBackward
summary: Computes the gradient of scaledMaskedSoftmax.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: scaledMaskedSoftmax
rename: { x: gradOutput, fixedTriuMask: fixTriuMask }
params:
  gradOutput: tensor
  y: { type: tensor, dtypes: floats, shape: gradOutput.shape, note: The result of the forward pass. }
  mask: tensor
  scale: double
  fixTriuMask: bool
  out: { type: tensor, direction: out, dtypes: floats, shape: gradOutput.shape, defaultDtype: gradOutput.dtype, contiguous: true }
rules:
  - for: item of [gradOutput, y, mask, out]
    products: before-950
    require: item.format !== FRACTAL_NZ
    message: no tensor may have format {item.format}
  - use: sameDtype(y, gradOutput)
changes:
  8.1.RC1: { products: a2-a3 }
