# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressGrad
releases: [8.5.0.alpha001]
products: atlas-a2
params:
  outputGrad: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  input: { type: tensor, rank: 3, formats: public, dtypes: [float16, bfloat16] }
  weight: { type: tensor, rank: 2, formats: public, dtypes: [float16, bfloat16] }
  actSeqLenOptionalOptional: { type: ints, optional: true }
  compressBlockSize: int64
  compressStride: int64
  actSeqLenType: int64
  layoutOptionalOptional: { type: string, optional: true, const: false }
  inputGradOut: { type: tensor, direction: out, rank: 3, formats: public, const: true, dtypes: [float16, bfloat16] }
  weightGradOut: { type: tensor, direction: out, rank: 2, formats: public, const: true, dtypes: [float16, bfloat16] }
