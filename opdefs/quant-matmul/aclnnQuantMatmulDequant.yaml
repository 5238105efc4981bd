# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnQuantMatmulDequant
summary: Quantizes a float16 matrix, multiplies it by an int8 one, and scales the product back.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: atlas-inference
extends: quantDequant
params:
  x: tensor
  weight: { type: tensor, formats: any, note: 'The right matrix, [n, k], or its tiles as four axes.' }
  weightScale: tensor
  biasOptional: tensor
  xScaleOptional: tensor
  xOffsetOptional: tensor
  smoothScaleOptional: tensor
  xQuantMode: { type: string, const: false }
  transposeWeight: bool
  out: { type: tensor, direction: out, const: true }
rules:
  - { use: fusedAbsent(biasOptional), first: true, status: 161001 }
  - { use: fusedAbsent(xOffsetOptional), first: true, status: 161001 }
  - use: 'fusedDtypes(xScaleOptional, [weightScale.dtype === int64 ? float16 : float32])'
  - accept: x.empty || weight.empty || weightScale.empty
  - use: oneOf(weight.format, [ND, FRACTAL_NZ])
  - use: fusedContiguous(weight)
  - use: fusedContiguous(out)
  - require: 'weight.format === ND ? weight.rank === 2 && weight.shape.every((size) => size % 16 === 0) : weight.rank === 4'
    message: weight is {weight}, but must have two sizes that are multiples of 16, or four in FRACTAL_NZ
  - { use: 'fusedShape(weight, [weightScale.shape[0], x.shape[1]])', when: weight.rank === 2, status: 561002 }
example: { x: 'float16[2, 32]', weight: 'int8[16, 32]', weightScale: 'float32[16]' }
