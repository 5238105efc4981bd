# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressGrad
summary: Computes the gradients of nsaCompress.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: atlas-a2
extends: nsaCompression
rename: { actSeqLenOptional: actSeqLenOptionalOptional, layoutOptional: layoutOptionalOptional }
params:
  outputGrad: { type: tensor, dtype: input.dtype }
  input: tensor
  weight: tensor
  actSeqLenOptionalOptional: { type: ints, optional: true }
  compressBlockSize: int64
  compressStride: int64
  actSeqLenType: int64
  layoutOptionalOptional: { type: string, optional: true, const: false }
  inputGradOut: { type: tensor, direction: out, const: true, dtype: input.dtype, defaultShape: input.shape, contiguous: true }
  weightGradOut: { type: tensor, direction: out, const: true, dtype: input.dtype, defaultShape: weight.shape, contiguous: true }
rules:
  - use: tilerRank(input, [3])
  - use: tilerShape(weight, [compressBlockSize, input.shape[1]])
example: { outputGrad: 'float16[2, 2, 16]', actSeqLenOptionalOptional: [32] }
