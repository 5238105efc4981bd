# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleLinear1d
summary: Resizes the length of sequences by linear interpolation.
extends: upsample
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
let:
  channelsLast: false
params:
  self: { type: tensor, rank: 3, dtypes: [floats, bfloat16] }
  outputSize: ints
  alignCorners: { type: bool, const: true }
  scale:
    type: double
    const: true
    default: -1
    note: The factor on the length; a negative one takes it from the sizes.
  out: { type: tensor, direction: out, shape: resized }
rules:
  - require: scale < 0 || trunc(self.shape[2] * scale) === outputSize[0]
    products: before-950
    message: scale is {scale}, which does not take a length of {self.shape[2]} to {outputSize[0]}
  - accept: self.empty || out.empty
  - { use: 'receivesFormat(out, self)', products: a2-a3 }
example: { self: 'float32[1, 2, 2]', outputSize: [4] }
changes:
  8.1.RC1:
    params:
      scale: { cName: scales }
