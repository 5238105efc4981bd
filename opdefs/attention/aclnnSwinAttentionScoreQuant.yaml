# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnSwinAttentionScoreQuant
summary: Computes the window attention of a Swin transformer from an int8 query, key and value.
releases: [8.1.RC1, 9.0.0, 9.1.0]
products: atlas-inference
params:
  query: { type: tensor, dtypes: int8 }
  key: { type: tensor, dtypes: int8 }
  value: { type: tensor, dtypes: int8 }
  scaleQuant: { type: tensor, dtypes: float16, note: Quantizes the softmax. }
  scaleDequant1: { type: tensor, dtypes: uint64, note: Dequantizes the product of query and key. }
  scaleDequant2: { type: tensor, dtypes: uint64, note: Dequantizes the product with value. }
  biasQuantOptional: { type: tensor, optional: true, dtypes: float16, note: The offset that goes with scaleQuant. }
  biasDequant1Optional: { type: tensor, optional: true, dtypes: int32, note: Added to the first product. }
  biasDequant2Optional: { type: tensor, optional: true, dtypes: int32, note: Added to the second product. }
  paddingMask1Optional: { type: tensor, optional: true, dtypes: float16, note: Added to the scores. }
  paddingMask2Optional: { type: tensor, optional: true, dtypes: float16, note: Added to the scores. }
  queryTranspose: { type: bool, default: false }
  keyTranspose: { type: bool, default: false }
  valueTranspose: { type: bool, default: false }
  softmaxAxes: { type: int64, default: -1, note: The axis of the softmax. }
  out: { type: tensor, direction: out, const: true, dtypes: float16, defaultShape: query.shape, contiguous: true }
unread:
  - '9.1.0 aclnnSwinAttentionScoreQuant.md:292: error conditions that are not rules yet'
