# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaSelectedAttentionInfer
releases: [8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  key: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  value: { type: tensor, rank: 3..4, formats: public, dtypes: [float16, bfloat16] }
  topkIndices: { type: tensor, rank: 3..4, formats: public, dtypes: int32 }
  attenMaskOptional: { type: tensor, optional: true, formats: public }
  blockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32 }
  actualQSeqLenOptional: { type: ints, optional: true }
  actualKvSeqLenOptional: { type: ints, optional: true }
  layoutOptional: { type: string, optional: true, const: false }
  numHeads: int64
  numKeyValueHeads: int64
  selectBlockSize: int64
  selectBlockCount: int64
  pageBlockSize: int64
  scaleValue: double
  sparseMode: int64
  output: { type: tensor, direction: out, optional: true, formats: public, dtypes: [float16, bfloat16] }
