# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbedding
summary: Applies a rotary position embedding, x × cos + rotate(x) × sin.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, from-a2]
extends: rotaryEmbeddingForward
params:
  x: tensor
  cos: tensor
  sin: tensor
  mode: int64
  out: { type: tensor, direction: out }
