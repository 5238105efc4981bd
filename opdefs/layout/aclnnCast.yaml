# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnCast
summary: Converts each element to another dtype.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self:
    type: tensor
    rank: 0..8
    dtypes:
      all: [reals, unsigned, bool, complexes]
      ascend-950: [+float8s, +float4s, +complex32]
  dtype:
    type: dtype
    const: true
    dtypes:
      all: [reals, unsigned, bool, complexes]
      ascend-950: [+float8s, +float4s, +complex32, +int4]
  out: { type: tensor, direction: out, shape: self.shape, defaultDtype: dtype }
rules:
  - when: out.dtype === int4
    require: self.contiguous
    message: self must be contiguous for a cast to int4
  - { use: 'receivesDtype(out, dtype)', when: '!self.empty' }
  - { use: 'receivesFormat(out, self)', when: '!self.empty' }
