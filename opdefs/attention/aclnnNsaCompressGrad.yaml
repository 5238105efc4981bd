# yaml-language-server: $schema=../opdef.schema.json
format: 1
op: aclnnNsaCompressGrad
summary: Computes the gradients of nsaCompress.
releases: [8.5.0.alpha001, 8.5.0, 9.0.0, 9.1.0]
products: a2-a3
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
  inputGradOut:
    type: tensor
    direction: out
    const: true
    dtype: input.dtype
    defaultShape: input.shape
    contiguous: true
  weightGradOut:
    type: tensor
    direction: out
    const: true
    dtype: input.dtype
    defaultShape: weight.shape
    contiguous: true
rules:
  - require: outputGrad.shape[2] % 16 === 0
    status: 561002
    message: outputGrad has shape {outputGrad.shape}, but must be [windows, N, D] with D a multiple of 16
example:
  input: 'float16[32, 2, 16]'
  weight: 'float16[16, 2]'
  compressBlockSize: 16
  compressStride: 16
  outputGrad: 'float16[2, 2, 16]'
  actSeqLenOptionalOptional: [32]
