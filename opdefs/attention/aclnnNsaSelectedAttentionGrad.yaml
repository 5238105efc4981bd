# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaSelectedAttentionGrad
releases: [8.5.0.alpha001]
products: atlas-a2
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  attentionOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: [float16, bfloat16] }
  attentionOutGrad: tensor
  softmaxMax: tensor
  softmaxSum: tensor
  topkIndices: { type: tensor, rank: 3, formats: public, dtypes: int32 }
  actualSeqQLenOptional: { type: ints, optional: true }
  actualSeqKvLenOptional: { type: ints, optional: true }
  attenMaskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: [uint8, bool] }
  scaleValue: double
  selectedBlockSize: int64
  selectedBlockCount: int64
  headNum: int64
  inputLayout: { type: string, const: false }
  sparseMode: int64
  dqOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float32 }
  dkOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float32 }
  dvOut: { type: tensor, direction: out, const: true }
unread:
  - '8.5.0.alpha001 aclnnNsaSelectedAttentionGrad.md:46: no entry for attentionOutGrad, softmaxMax, softmaxSum, dvOut'
