# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleTrilinear3d
summary: Resizes the depth, height and width of volumes by trilinear interpolation.
extends: upsample
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 5
    formats: [ND, NCDHW, NDHWC]
    dtypes: { all: [floats], 'atlas-training, a2-a3': [+bfloat16, +float64] }
  outputSize: ints
  alignCorners: bool
  scalesD: double
  scalesH: double
  scalesW: double
  out: { type: tensor, direction: out, shape: resized }
rules:
  - { use: int32Sizes(self), breaks: { self: 'float32[0, 2147483648, 2, 2, 2]' } }
  - { use: int32Sizes(out), breaks: { self: 'float32[0, 2, 2, 2, 2]', outputSize: [2147483648, 4, 4] } }
  - accept: self.empty || out.empty
  - use: receivesFormat(out, self)
example: { self: 'float32[1, 2, 2, 2, 2]', outputSize: [4, 4, 4] }
changes:
  8.1.RC1, 8.5.0, 9.0.0: { products: [atlas-training, atlas-inference, a2-a3] }
