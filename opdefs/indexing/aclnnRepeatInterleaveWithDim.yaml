# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRepeatInterleaveWithDim
summary: Repeats each slice along an axis its own number of times.
extends: interleave
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
let:
  repeated: withSize(self.shape, dim, outputSize)
params:
  self: { type: tensor, rank: 1..8 }
  repeats: { type: tensor, rank: 0..1, dtypes: indices, note: 'One count for each slice, or one for all.' }
  dim: int64
  outputSize: int64
  out: { type: tensor, direction: out }
rules:
  - use: axis(dim, self)
  - require: repeats.numel === 1 || repeats.numel === self.shape[dim]
    message: repeats has {repeats.numel} counts, but needs 1 or {self.shape[dim]}
  - accept: self.empty || outputSize === 0
  - use: interleavedInto(out, repeated)
  - use: receivesFormat(out, self)
example: { self: 'float32[2, 3]', repeats: 'int64[2]', dim: 0, outputSize: 5 }
