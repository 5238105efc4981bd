# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRotaryPositionEmbedding
summary: Applies a rotary position embedding, x × cos + rotate(x) × sin.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: [atlas-inference, from-a2]
extends: rotaryEmbedding
params:
  x: { type: tensor, dtypes: { atlas-inference: [-float32] } }
  cos: { type: tensor, dtypes: { atlas-inference: float16, a2-a3: any, ascend-950: floats } }
  sin: { type: tensor, dtypes: { atlas-inference: float16, a2-a3: any, ascend-950: floats } }
  mode: int64
  out: { type: tensor, direction: out, dtypes: { atlas-inference: float16, a2-a3: any, ascend-950: floats } }
