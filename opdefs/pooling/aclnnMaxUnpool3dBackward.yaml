# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxUnpool3dBackward
summary: Computes the gradient of maxUnpool3d.
extends: maxUnpool3d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  gradOutput: { type: tensor, dtype: self.dtype }
  self: { type: tensor, note: The input of the forward op. }
  indices: { type: tensor, dtypes: int64 }
  outputSize: ints
  stride: ints
  padding: ints
  out: { type: tensor, direction: out, shape: self.shape }
rules:
  - require: gradOutput.shape === unpooled
    message: gradOutput has shape {gradOutput.shape}, but unpooling self gives {unpooled}
example: { gradOutput: 'float32[1, 4, 4, 4]', self: 'float32[1, 2, 2, 2]', indices: 'int64[1, 2, 2, 2]', outputSize: [4, 4, 4], stride: [2, 2, 2] }
