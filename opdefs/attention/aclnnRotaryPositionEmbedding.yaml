# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbedding
summary: Applies a rotary position embedding, x × cos + rotate(x) × sin.
releases: [8.5.0.alpha001]
products: a2-a3
extends: rotaryEmbedding
params:
  x: tensor
  cos: tensor
  sin: tensor
  mode: int64
  out: { type: tensor, direction: out }
