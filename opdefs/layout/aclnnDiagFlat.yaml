# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDiagFlat
summary: Builds a matrix with the flattened tensor on a diagonal.
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-training, atlas-inference, a2-a3]
let:
  square: repeat(self.numel + abs(diagonal), 2)
params:
  self: { type: tensor, nullStatus: 561103, rank: 0..8, dtypes: [reals, bool, complex64] }
  diagonal: { type: int64, default: 0, note: How far above the main diagonal; negative for below. }
  out:
    type: tensor
    direction: out
    nullStatus: 561103
    rank: 0..8
    dtypes: [reals, bool, complex64]
    defaultShape: square
    defaultDtype: self.dtype
rules:
  - { use: 'receivesShape(out, square)', when: '!self.empty' }
changes:
  8.1.RC1, 8.5.0, 9.0.0:
    products: servers
