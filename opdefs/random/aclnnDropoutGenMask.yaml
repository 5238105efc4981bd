# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnDropoutGenMask
summary: Draws a bit mask for dropout.
extends: [dropoutMask, seeded]
releases: [8.1.RC1, 8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: servers
params:
  shape: ints
  prob: double
  seed: int64
  offset: int64
  out: { type: tensor, direction: out }
rules:
  - { use: 'dropoutMaskFlat(out, prob)', products: [before-a2, ascend-950] }
