# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRepeatInterleave
summary: Repeats each element of the flattened tensor its own number of times.
extends: interleave
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  repeated: '[outputSize]'
params:
  self: tensor
  repeats: { type: tensor, rank: 0..1, dtypes: indices, note: 'One count for each element, or one for all.' }
  outputSize: int64
  out: { type: tensor, direction: out }
rules:
  - require: repeats.numel === 1 || repeats.numel === self.numel
    message: repeats has {repeats.numel} counts, but needs 1 or {self.numel}
  - accept: self.empty || out.empty
  - { use: 'interleavedInto(out, repeated)', when: 'repeats.numel !== 1 || outputSize !== self.numel' }
  - use: receivesShape(out, repeated)
  - { use: 'receivesFormat(out, self)', when: 'self.rank === 1' }
example: { self: 'float32[2, 3]', repeats: 'int64[6]', outputSize: 12 }
