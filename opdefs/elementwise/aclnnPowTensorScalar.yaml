# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnPowTensorScalar
summary: Raises each element to a scalar power.
extends: [binaryWithScalar, power]
rename: { other: exponent }
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: all
params:
  self: tensor
  exponent: scalar
  out: { type: tensor, direction: out, const: true }
rules:
  - accept: self.empty
  - when: isInteger(result)
    require: 'exponent.value >= 0 && exponent.value < 2 ** (result === uint8 ? 8 : bits(result) - 1)'
    products: ascend-950
    message: exponent is {exponent.value}, but for a {result} result it must fit that dtype and not be negative
    breaks: { self: 'int32[2]', exponent: -1 }
  - when: floats.includes(result) && isFinite(exponent.value)
    require: 'result === float16 ? abs(exponent.value) <= 65504 : isFinite(fround(exponent.value))'
    products: ascend-950
    message: exponent is {exponent.value}, which does not fit {result}
    breaks: { self: 'float16[2]', exponent: 70000 }
  - { use: 'receivesFormat(out, self)', when: 'exponent.value === 1', products: before-950, id: outFormat }
