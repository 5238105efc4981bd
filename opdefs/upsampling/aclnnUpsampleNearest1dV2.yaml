# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnUpsampleNearest1dV2
summary: Resizes the length of sequences by nearest neighbour, with an optional scale factor.
extends: upsampleNearest1d
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  self: tensor
  outputSize: ints
  scaleL: { type: float, default: 0, note: The factor on the length; 0 takes it from the sizes. }
  out: { type: tensor, direction: out }
rules:
  - require: out.shape[2] === outputSize[0]
    message: out has shape {out.shape}, but outputSize is {outputSize}
  - accept: self.empty || out.empty
  # The other kernels take their result's shape from out.
  - { use: 'receivesShape(out, resized)', when: "floats.includes(self.dtype) && (on('a2-a3') || (on('atlas-inference') && scaleL > 0))" }
  - { use: 'equal(out.rank, 3)', status: 561103 }
