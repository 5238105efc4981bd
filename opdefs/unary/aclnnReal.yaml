# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnReal
summary: Takes the real part of each element.
extends: unary
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self:
    type: tensor
    dtypes: { all: [complexes], from-a2: [+float16, +float32, +complex32], ascend-950: [-complex128] }
  out: { type: tensor, direction: out, dtype: toReal(self.dtype) }
rules:
  - { use: 'receivesFormat(out, self)', when: '!self.empty && !isComplex(self.dtype)' }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: [atlas-training, a2-a3]
