# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSignBitsPack
summary: Packs the signs of a vector's elements into bytes, eight to each.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, a2-a3]
params:
  self: { type: tensor, rank: 1, dtypes: [float16, float32], formats: ND }
  size: { type: int64, note: The number of rows in the result. }
  out: { type: tensor, direction: out, rank: 2, dtypes: uint8, formats: ND, shape: '[size, floorDiv(bytes, size)]' }
let:
  bytes: ceilDiv(self.numel, 8)
rules:
  - use: positive(size)
  - { require: bytes % size === 0, param: size, message: 'size is {size}, which does not divide the {bytes} packed bytes' }
  - accept: self.empty || out.empty
  - { use: out.shape, status: 561103 }
