# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaSelectedAttention
releases: [8.5.0.alpha001]
products: atlas-a2
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  topkIndices: { type: tensor, rank: 3, formats: public, dtypes: int32 }
  attenMaskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [uint8, bool] }
  actualSeqQLenOptional: { type: ints, optional: true }
  actualSeqKvLenOptional: { type: ints, optional: true }
  scaleValue: double
  headNum: int64
  inputLayout: { type: string, const: false }
  sparseMode: int64
  selectedBlockSize: int64
  selectedBlockCount: int64
  softmaxMaxOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float32 }
  softmaxSumOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float32 }
  attentionOut: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: [float16, bfloat16] }
