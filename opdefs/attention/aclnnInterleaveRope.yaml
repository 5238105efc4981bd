# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnInterleaveRope
summary: Gathers the even and then the odd elements of each head, and applies a rotary position embedding.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: from-a2
params:
  x: { type: tensor, dtypes: { all: attentionHalves, ascend-950: [+float32] }, note: '[B, N, S, D].' }
  cos: { type: tensor, dtype: x.dtype, note: '[B, 1, S or 1, D], like sin. Ascend 950 broadcasts any axis but the last.' }
  sin: { type: tensor, dtype: x.dtype }
  out: { type: tensor, direction: out, defaultShape: x.shape, dtype: x.dtype, contiguous: true }
rules:
  - accept: x.empty
  - { use: 'tilerRank(x, [4])', products: a2-a3 }
  - { use: 'tilerSize(x, 3, 64)', products: a2-a3 }
  - { use: 'tilerShape(cos, [x.shape[0], 1, cos.shape[2] === 1 ? 1 : x.shape[2], 64])', products: a2-a3 }
  - { use: 'tilerRank(x, [3, 4])', products: ascend-950 }
  - require: x.shape[-1] % 2 === 0 && x.shape[-1] <= 1024
    products: ascend-950
    status: 561002
    message: the heads have size {x.shape[-1]}, which must be even and at most 1024
  - { use: "sameRank(cos, x)", status: 561002, products: ascend-950 }
  - { use: 'tilerSize(cos, -1, x.shape[-1])', products: ascend-950 }
  - { use: "broadcastsTo(cos, x.shape)", status: 561002, products: ascend-950 }
  - use: tilerShape(sin, cos.shape)
example: { x: 'float16[1, 2, 1, 64]', cos: 'float16[1, 1, 1, 64]', sin: 'float16[1, 1, 1, 64]' }
