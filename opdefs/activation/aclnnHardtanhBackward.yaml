# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnHardtanhBackward
summary: Computes the gradient of hardtanh.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  gradOutput: { type: tensor, rank: 0..8, dtypes: floats, overwritable: true, note: The gradient of the forward result. }
  self: { type: tensor, shape: gradOutput.shape, dtype: gradOutput.dtype, overwritable: true, note: The forward input. }
  min: { type: scalar, default: -1 }
  max: { type: scalar, default: 1 }
  out: { type: tensor, direction: out, dtypes: floats, defaultShape: self.shape, defaultDtype: self.dtype }
