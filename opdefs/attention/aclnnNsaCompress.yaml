# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompress
releases: [8.5.0.alpha001]
products: atlas-a2
params:
  input: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  actSeqLenOptional: { type: ints, optional: true }
  layoutOptional: { type: string, optional: true, const: false }
  compressBlockSize: int64
  compressStride: int64
  actSeqLenType: int64
  output: { type: tensor, direction: out, rank: 3, formats: public, dtypes: [float16, bfloat16] }
