# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnRainFusionAttention
releases: [8.5.0, 9.0.0, 9.1.0]
products: a2-a3
params:
  query: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  key: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  value: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  selectIdx: { type: tensor, rank: 3, formats: public, dtypes: int64, sizes: [QBlockNum, HeadNum, MaxKvBlockNum] }
  selectNumIdx: { type: tensor, rank: 2, formats: public, dtypes: int64, sizes: [QBlockNum, HeadNum] }
  blockShape: ints
  attenMaskOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: bool }
  actualSeqLengthsOptional: { type: ints, optional: true }
  actualSeqLengthsKvOptional: { type: ints, optional: true }
  blockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32 }
  qInputLayout: { type: string, const: false }
  kvInputLayout: { type: string, const: false }
  numKeyValueHeads: int64
  maskType: int64
  scaleValue: double
  innerPrecise: int64
  blockSize: int64
  attentionOut:
    type: tensor
    direction: out
    rank: 3
    formats: public
    const: true
    dtypes: [float16, bfloat16]
    shape: query.shape
    dtype: query.dtype
  softmaxLseOptional:
    type: tensor
    direction: out
    optional: true
    rank: 3
    formats: public
    const: true
    dtypes: float32
unread:
  - '9.1.0 aclnnRainFusionAttention.md:373,376,379: error conditions that are not rules yet'
  - '8.5.0 aclnnRainFusionAttention.md:13: a product that is not known'
