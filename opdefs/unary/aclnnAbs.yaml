# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAbs
summary: Takes the absolute value of each element, or the magnitude of a complex one.
extends: unaryKeepingDtype
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self:
    type: tensor
    formats: public
    dtypes: { all: [reals, bool], from-a2: [+complex64], ascend-950: [+complex32] }
  out: { type: tensor, direction: out, dtype: toReal(self.dtype) }
rules:
  - use: sameFormat(out, self)
