# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnResize
summary: Scales the height and width of images, by nearest neighbour or bilinearly.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  resizedAxes: 'self.format === NHWC ? [1, 2] : [2, 3]'
params:
  self: { type: tensor, rank: 4, formats: [NCHW, NHWC], dtypes: [floats, bfloat16] }
  scales: { type: floats, note: A factor for each of the four axes; those of batch and channels are ignored. }
  mode: { type: string, default: nearest, values: [nearest, bilinear] }
  out:
    type: tensor
    direction: out
    rank: 4
    defaultShape: 'self.shape.map((size, at) => resizedAxes.includes(at) ? trunc(size * fround(scales[at])) : size)'
    dtype: self.dtype
rules:
  - require: mode.startsWith('nearest') || mode.startsWith('bilinear')
    message: mode is {mode}, but must be nearest or bilinear
  - use: sameFormat(out, self)
  - { use: 'length(scales, [4])', guard: true }
  - use: sameBatchAndChannels(out, self, self.format === NHWC)
  - require: resizedAxes.every((at) => resizeMatches(self.shape[at], out.shape[at], scales[at]))
    message: out has shape {out.shape}, which is not {self.shape} scaled by {scales}
example: { self: 'float32[1, 2, 2, 2]', scales: [1, 1, 2, 2] }
