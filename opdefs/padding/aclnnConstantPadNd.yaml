# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnConstantPadNd
summary: Pads the last axes with a constant; negative widths crop.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    rank: 0..8
    dtypes: { all: [reals, unsigned, complexes, bool], ascend-950: [+float8s, +float4s, +float8_e8m0] }
  pad: { type: ints, note: 'How much to add before and after each padded axis, last axis first.' }
  value: { type: scalar, default: 0, note: What the new elements hold. }
  out: { type: tensor, direction: out, shape: 'paddedShape(self, pad)', dtype: self.dtype }
rules:
  - { use: 'sameFormat(out, self)', when: self.format !== ND }
  - require: pad.length % 2 === 0 && pad.length <= 2 * self.rank
    message: pad is {pad}, but must hold one pair for each of at most {self.rank} axes
  - require: pad.every((width, at) => self.shape[-1 - floor(at / 2)] + width >= 0) && paddedShape(self, pad).every((size) => size >= 0)
    message: pad is {pad}, which crops more than the shape {self.shape} has
  - require: '!paddedShape(self, pad).slice(-pad.length / 2).includes(0)'
    when: pad.some((width) => width > 0)
    breaks: { self: 'float32[2, 3]', pad: [1, 1, -1, -1], out: 'float32[0, 5]' }
    message: pad is {pad}, which grows the shape {self.shape} yet leaves a padded axis empty
  - require: pad.every((width) => width >= 0)
    when: '[...float8s, ...float4s, float8_e8m0].includes(self.dtype)'
    products: ascend-950
    message: pad is {pad}, but a {self.dtype} tensor cannot be cropped
example: { self: 'float32[2, 3]', pad: [1, 1] }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    params:
      self: { dtypes: { ascend-950: [-float4s] } }
      out: { dtypes: { ascend-950: [-float4s] } }
