# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnAddcmul
summary: Computes self + value * tensor1 * tensor2, with broadcasting and promotion.
extends: addProduct
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, from-a2]
params:
  self: { type: tensor, dtypes: [reals, -int16], formats: public }
  tensor1: { type: tensor, dtypes: [reals, -int16], formats: public }
  tensor2: { type: tensor, dtypes: [reals, -int16], formats: public }
  value: scalar
  out: { type: tensor, direction: out, formats: public }
rules:
  - require: computed !== int16
    message: self, tensor1 and tensor2 are {self.dtype}, {tensor1.dtype} and {tensor2.dtype}, which promote to the unsupported int16
    breaks: { self: 'int8[2]', tensor1: 'uint8[2]', tensor2: 'uint8[2]' }
