# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRepeatInterleaveIntWithDim
summary: Repeats every slice along an axis the same number of times.
extends: interleave
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  repeated: 'repeats === 1 ? self.shape : withSize(self.shape, dim, outputSize)'
params:
  self: { type: tensor, rank: 1..8 }
  repeats: int64
  dim: int64
  outputSize: int64
  out: { type: tensor, direction: out }
rules:
  - use: atLeast(repeats, 0)
  - use: axis(dim, self)
  - accept: self.empty || outputSize === 0
  - { use: 'interleavedInto(out, repeated)', when: 'repeats !== 1' }
  - use: receivesShape(out, repeated)
  - use: receivesFormat(out, self)
example: { self: 'float32[2, 3]', repeats: 2, dim: 0, outputSize: 4 }
