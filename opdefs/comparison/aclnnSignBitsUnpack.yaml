# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSignBitsUnpack
summary: Unpacks each byte of a vector into eight signs, each 1 or -1.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  self: { type: tensor, rank: 1, dtypes: uint8, formats: ND }
  size: { type: int64, note: The number of rows in the result. }
  dtype: { type: dtype, dtypes: [float16, float32], note: The dtype of the result. }
  out: { type: tensor, direction: out, rank: 2, dtype: dtype, formats: ND, shape: '[size, floorDiv(signs, size)]' }
let:
  signs: self.numel * 8
rules:
  - use: positive(size)
  - { require: signs % size === 0, param: size, message: 'size is {size}, which does not divide the {signs} unpacked signs' }
  - { require: 'out.shape[0] === size', message: 'out has {out.shape[0]} rows, but size is {size}' }
  - accept: self.empty || out.empty
  - { use: out.shape, status: 561103 }
changes:
  9.2.0-beta.2:
    products: [atlas-inference, from-a2]
