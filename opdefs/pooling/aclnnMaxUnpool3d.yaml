# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxUnpool3d
summary: Puts the maxima of a 3-D pooling back in their positions, among zeros.
extends: maxUnpool3d
rename: { out: outRef }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: from-a2
params:
  self: tensor
  indices: tensor
  outputSize: ints
  stride: ints
  padding: ints
  outRef: { type: tensor, direction: out, shape: unpooled }
example: { self: 'float32[1, 2, 2, 2]', indices: 'int64[1, 2, 2, 2]', outputSize: [4, 4, 4], stride: [2, 2, 2] }
