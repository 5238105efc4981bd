# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnTransQuantParamV3
summary: Packs float32 scales and offsets into the 64-bit words that the quantized matmuls read, with a choice of rounding.
releases: [8.5.0, 9.0.0, 9.1.0, 9.2.0-beta.2]
products: [atlas-inference, from-a2]
extends: aclnnTransQuantParamV2
params:
  scale: tensor
  offset: tensor
  roundMode: { type: int64, default: 0, values: { truncate: 0, round: 1 }, note: How a scale is cut to 19 bits. }
  out: { type: tensor, direction: out, const: true }
rules:
  - use: oneOf(roundMode, [0, 1])
