# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwinAttentionScoreQuant
summary: Computes the window attention of a Swin transformer from an int8 query, key and value.
releases: [8.1.RC1, 9.0.0, 9.1.0]
products: atlas-inference
params:
  query: { type: tensor, dtypes: int8, sizes: [B, N, S, D] }
  key: { type: tensor, dtypes: int8, sizes: [B, N, S, D] }
  value: { type: tensor, dtypes: int8, sizes: [B, N, S, D] }
  scaleQuant: { type: tensor, dtypes: float16, note: Quantizes the softmax. }
  scaleDequant1: { type: tensor, dtypes: uint64, note: Dequantizes the product of query and key. }
  scaleDequant2: { type: tensor, dtypes: uint64, note: Dequantizes the product with value. }
  biasQuantOptional: { type: tensor, optional: true, dtypes: float16, note: The offset that goes with scaleQuant. }
  biasDequant1Optional: { type: tensor, optional: true, dtypes: int32, note: Added to the first product. }
  biasDequant2Optional: { type: tensor, optional: true, dtypes: int32, note: Added to the second product. }
  paddingMask1Optional: { type: tensor, optional: true, dtypes: float16, sizes: [1, N, S, S], note: Added to the scores. }
  paddingMask2Optional: { type: tensor, optional: true, dtypes: float16, note: Added to the scores. }
  queryTranspose: { type: bool, default: false }
  keyTranspose: { type: bool, default: false }
  valueTranspose: { type: bool, default: false }
  softmaxAxes: { type: int64, default: -1, note: The axis of the softmax. }
  out: { type: tensor, direction: out, const: true, dtypes: float16, defaultShape: query.shape, contiguous: true }
rules:
  - { use: sizes, status: 561002 }
  - { use: 'between(S, 1, 1024)', status: 561002 }
  - { use: 'oneOf(D, [32, 64])', status: 561002 }
  - use: neededWhere(biasQuantOptional, 'in every call')
  - use: neededWhere(biasDequant1Optional, 'in every call')
example:
  query: 'int8[1, 1, 16, 32]'
  key: 'int8[1, 1, 16, 32]'
  value: 'int8[1, 1, 16, 32]'
  biasQuantOptional: 'float16[1, 16]'
  biasDequant1Optional: 'int32[1, 16]'
