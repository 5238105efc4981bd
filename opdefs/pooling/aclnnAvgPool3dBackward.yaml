# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAvgPool3dBackward
summary: Computes the gradient of avgPool3d.
extends: poolWindow
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
let:
  spatial: 3
params:
  gradOutput: { type: tensor, rank: 4..5, formats: public, dtypes: floats }
  self: { type: tensor, dtypes: floats, note: The input of the forward op. }
  kernelSize: ints
  stride: ints
  padding: ints
  ceilMode: bool
  countIncludePad: bool
  divisorOverride: int64
  output: { type: tensor, direction: out, dtypes: floats, shape: self.shape, defaultDtype: gradOutput.dtype }
rules:
  - use: sameRank(self, gradOutput)
  - use: sameFormat(output, gradOutput)
  - accept: gradOutput.empty
  - require: gradOutput.shape === pooled
    message: gradOutput has shape {gradOutput.shape}, but pooling self gives {pooled}
  - use: receivesDtype(output, gradOutput.dtype)
example: { gradOutput: 'float32[1, 2, 2, 2, 2]', self: 'float32[1, 2, 4, 4, 4]', kernelSize: [2] }
changes:
  8.1.RC1:
    params:
      gradOutput: { cName: gradOuput }
