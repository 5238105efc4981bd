# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnGroupNorm
summary: Normalises each group of channels in each sample, then scales and shifts.
extends: groupNorm
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: { type: tensor, formats: public }
  gamma: { type: tensor, optional: true, dtype: self.dtype }
  beta: { type: tensor, optional: true, dtype: self.dtype }
  N: { type: int64, note: The size of the batch. }
  C: { type: int64, note: The number of channels. }
  HxW: { type: int64, note: The number of elements in a channel. }
  group: int64
  eps: double
  out: { type: tensor, direction: out, dtype: self.dtype }
  meanOut: { type: tensor, direction: out, dtype: self.dtype }
  rstdOut: { type: tensor, direction: out, dtype: self.dtype }
rules:
  - use: equal(N, self.shape[0])
  - use: equal(C, self.shape[1])
  - use: equal(HxW, prod(self.shape.slice(2)))
  - use: sameFormat(out, self)
  - require: '![NHWC, HWCN, NDHWC].includes(self.format)'
    message: self has format {self.format}, but its channels must come first
example: { self: 'float32[2, 4, 3, 1]', gamma: 'float32[4]', beta: 'float32[4]', N: 2, C: 4, HxW: 3, group: 2 }
