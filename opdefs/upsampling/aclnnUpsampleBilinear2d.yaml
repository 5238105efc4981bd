# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleBilinear2d
summary: Resizes the height and width of images by bilinear interpolation.
extends: upsample
without: [positiveSizes, onlyBatchEmpty]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, rank: 4, nullStatus: 561103, formats: [NCHW, NHWC], dtypes: [floats, bfloat16, float64] }
  outputSize: { type: ints, nullStatus: 161002 }
  alignCorners: { type: bool, const: true }
  scalesH: { type: double, const: true }
  scalesW: { type: double, const: true }
  out: { type: tensor, direction: out, nullStatus: 561103, shape: resized }
rules:
  - use: sameFormat(out, self)
  - require: self.format === NHWC
    when: self.dtype === float64
    message: self has format {self.format}, but a float64 tensor must be NHWC
  - use: atLeast(scalesH, 0)
  - use: atLeast(scalesW, 0)
example: { self: 'float32[1, 2, 2, 2]', outputSize: [4, 4] }
