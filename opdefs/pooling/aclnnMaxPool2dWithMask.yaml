# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnMaxPool2dWithMask
summary: Takes the maximum of each 2-D window, with a mask for the backward op.
extends: maxPool2d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
params:
  self: { type: tensor, dtypes: { all: floats, atlas-inference: [-float16] } }
  kernelSize: ints
  stride: ints
  padding: ints
  dilation: ints
  ceilMode: bool
  out: { type: tensor, direction: out, shape: pooled, dtype: self.dtype }
  indices:
    type: tensor
    direction: out
    dtypes: int8
    shape: maskShape
    contiguous: true
    note: Where the maxima lie, in a layout private to the library.
rules:
  - use: sameFormat(out, self)
  - { use: 'formatSuitsRank(self, self.rank)', when: '!self.empty' }
  - { use: 'oneOf(self.format, [NCHW, NHWC])', when: self.rank === 4 && !self.empty, products: atlas-training, status: 561103 }
