# yaml-language-server: $schema=../opdef.schema.json
format: 1
family: binary
params:
  self: { type: tensor, rank: 0..8, overwritable: true }
  other: { type: tensor, rank: 0..8, overwritable: true }
  out: { type: tensor, direction: out, shape: 'broadcast(self.shape, other.shape)', defaultDtype: result }
let:
  result: promoteTwo(self, other)
  computed: promote(self.dtype, other.dtype)
rules:
  - use: broadcasts(other, self)
