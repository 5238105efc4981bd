# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressAttention
releases: [8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  attenMaskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: bool }
  topkMaskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: bool }
  actualSeqQLenOptional: { type: ints, optional: true }
  actualCmpSeqKvLenOptional: { type: ints, optional: true }
  actualSelSeqKvLenOptional: { type: ints, optional: true }
  scaleValue: double
  headNum: int64
  inputLayout: { type: string, const: false }
  sparseMode: int64
  compressBlockSize: int64
  compressStride: int64
  selectBlockSize: int64
  selectBlockCount: int64
  softmaxMaxOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float32 }
  softmaxSumOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: float32 }
  attentionOutOut:
    type: tensor
    direction: out
    rank: 3..4
    formats: public
    const: true
    dtypes: [float16, bfloat16]
  topkIndicesOut: { type: tensor, direction: out, rank: 3, const: true, dtypes: int32 }
