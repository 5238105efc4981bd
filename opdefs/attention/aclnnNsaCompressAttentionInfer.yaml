# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressAttentionInfer
releases: [8.5.0.alpha001]
products: a2-a3
params:
  query: { type: tensor, rank: 1, formats: public, dtypes: [float16, bfloat16] }
  key: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  value: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  attentionMaskOptional: { type: tensor, optional: true, formats: public }
  blockTableOptional: { type: tensor, optional: true, formats: public, dtypes: int32 }
  actualQSeqLenOptional: { type: ints, optional: true }
  actualCmpKvSeqLenOptional: { type: ints, optional: true }
  actualSelKvSeqLenOptional: { type: ints, optional: true }
  topKMaskOptional: { type: tensor, optional: true, formats: public }
  numHeads: int64
  numKeyValueHeads: int64
  selectBlockSize: int64
  selectBlockCount: int64
  compressBlockSize: int64
  compressBlockStride: int64
  scaleValue: double
  layoutOptional: { type: string, optional: true, const: false }
  pageBlockSize: int64
  sparseMode: int64
  output: { type: tensor, direction: out, rank: 1, formats: public, const: true, dtypes: [float16, bfloat16] }
  topKOutput: { type: tensor, direction: out, rank: 3..4, formats: public, const: true, dtypes: int32 }
unread:
  - '8.5.0.alpha001 aclnnNsaCompressAttentionInfer.md:152: the dtypes of attentionMaskOptional'
