# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressWithCache
releases: [8.5.0.alpha001]
products: a2-a3
params:
  input: { type: tensor, rank: [1, 4], formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  slotMapping: { type: tensor, rank: 1, formats: public, dtypes: int32 }
  actSeqLenOptional: { type: ints, optional: true }
  blockTableOptional: { type: tensor, optional: true, rank: 2, formats: public, dtypes: int32 }
  layoutOptional: { type: string, optional: true, const: false }
  compressBlockSize: int64
  compressStride: int64
  actSeqLenType: int64
  pageBlockSize: int64
  outputCache: { type: tensor, direction: out, rank: 3, dtypes: int64 }
