# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRepeatInterleaveInt
summary: Repeats every element of the flattened tensor the same number of times.
extends: interleave
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  repeated: '[repeats === 1 ? self.numel : outputSize]'
params:
  self: tensor
  repeats: int64
  outputSize: int64
  out: { type: tensor, direction: out }
rules:
  - use: atLeast(repeats, 0)
  - accept: self.empty || out.empty
  - { use: 'interleavedInto(out, repeated)', when: 'repeats !== 1' }
  - use: receivesShape(out, repeated)
  - { use: 'receivesFormat(out, self)', when: 'self.rank === 1' }
example: { self: 'float32[2, 3]', repeats: 2, outputSize: 12 }
