# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest1d
summary: Resizes the length of sequences by nearest neighbour.
extends: upsampleNearest1d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  outputSize: ints
  out: { type: tensor, direction: out }
rules:
  - accept: self.empty || out.empty
  # The other kernels take their result's shape from out.
  - { use: 'receivesShape(out, resized)', products: a2-a3, when: floats.includes(self.dtype) }
  - { use: 'equal(out.rank, 3)', status: 561103 }
